import rubellite from "rubellite/vite";

export default { plugins: [rubellite()] };
