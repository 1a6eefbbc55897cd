// `npm run playground`: builds the static page into dist/playground, and serves it.
import { build, preview } from "vite";

const root = import.meta.dirname;
await build({ root });
const server = await preview({ root, preview: { port: Number(process.env.PORT ?? 4173) } });
console.log(`The playground is at ${server.resolvedUrls.local[0]}`);
