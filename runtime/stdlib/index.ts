// Loads the built-in libraries that are written in TypeScript. Each stays hidden until it is required.
import "./strscan/index.ts";
