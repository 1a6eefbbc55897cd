// What the command line and the linker's output call.
export { provideNodeModules } from "../host/node.ts";
export { installCompiler, runForms } from "./compiler.ts";
export { bundleData, bundleFile, setLoadPaths } from "./files.ts";
export { installGemFinder } from "./gems.ts";
export { keepCurrent, updateFiles } from "./hot-updates.ts";
export { outliveMain, runMain } from "./main.ts";
export { nameProgram } from "./program-name.ts";
export { addLoadPaths, isBuiltinFeature, requireFeature, runEntry } from "./require.ts";
export { checkVersion } from "./version.ts";
