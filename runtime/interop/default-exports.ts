// `JS.export_default`. A file's module asks for the value once the file has run, which may have been by `require`.
import type { Value } from "../dispatch/model.ts";
import { outward } from "./callbacks.ts";
import { enterRuby } from "./calls.ts";
import { nativeStyle } from "./native/view.ts";

const defaults = new Map<string, Value>();

export function setDefaultExport(file: string, value: Value): Value {
  defaults.set(file, value);
  return value;
}

export function exportDefault(file: string): unknown {
  return defaults.has(file) ? enterRuby(() => outward(defaults.get(file)!, nativeStyle)) : undefined;
}
