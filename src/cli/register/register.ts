// `node --import rubellite/register`
import { register } from "node:module";

register("./register-hooks.js", import.meta.url);
