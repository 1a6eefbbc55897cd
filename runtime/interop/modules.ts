// What the ES module of a Ruby file calls in order to run it and to export what it defines.
import { main, ObjectClass } from "../dispatch/classes.ts";
import { findMethod } from "../dispatch/lookup.ts";
import { isLinked } from "../dispatch/reflection.ts";
import { optimizeStubHolder } from "../dispatch/stubs.ts";
import { loadedFeatures, requireCompiled, runCompiled } from "../loading/require.ts";
import type { CompiledFile } from "../values/compiled.ts";
import { enterRuby } from "./calls.ts";
import { caller, constantOf } from "./handles.ts";

/** Runs a file that `bundleFile` has been given as `require` would. The importer gets its exception. */
export function importFile(code: CompiledFile): void {
  optimizeStubHolder();
  // Only a program that can require has to know what has been loaded.
  enterRuby(() => (isLinked(loadedFeatures) ? requireCompiled(code) : runCompiled(code)));
}

export function exportConstant(name: string): unknown {
  return constantOf(ObjectClass, name);
}

export function exportMethod(name: string): unknown {
  return findMethod(main.rubyClass, name) && caller(main, name, false);
}
