// What the ES module of a Ruby file calls in order to run it and to export what it defines.
import type { CompiledFile } from "../loading/compiled.ts";
import { requireCompiled } from "../loading/require.ts";
import { main, ObjectClass } from "../object/classes.ts";
import { findMethod } from "../object/lookup.ts";
import { optimizeStubHolder } from "../object/stubs.ts";
import { enterRuby } from "./calls.ts";
import { caller, constantOf } from "./handles.ts";
import { outliveMain } from "./lifetime.ts";

export function prepareImport(): void {
  optimizeStubHolder();
  outliveMain();
}

/** Runs a file that `bundleFile` has been given as `require` would. The importer gets its exception. */
export function importFile(code: CompiledFile): void {
  prepareImport();
  enterRuby(() => requireCompiled(code));
}

export function exportConstant(name: string): unknown {
  return constantOf(ObjectClass, name);
}

export function exportMethod(name: string): unknown {
  return findMethod(main.rubyClass, name) && caller(main, name, false);
}
