// What generated modules call at the boundary. docs/interop.md describes what a program sees of it.
import "./library.ts";
import "./object-methods.ts";
import "./native/methods.ts";

export { importAwaitingFile, runAwaitingMain } from "./awaiting-files.ts";
export { exportDefault } from "./default-exports.ts";
export { exportConstant, exportMethod, importFile } from "./modules.ts";
