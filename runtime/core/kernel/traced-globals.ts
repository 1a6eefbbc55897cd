// A traced variable becomes a special global, so that assigning to any other costs nothing more.
import { Kernel, nil } from "../../dispatch/classes.ts";
import { moduleFunction } from "../../dispatch/define.ts";
import { selector } from "../../dispatch/dispatch.ts";
import type { Value } from "../../dispatch/model.ts";
import { reachesAnyName } from "../../dispatch/reflection.ts";
import { globalNamed, GlobalVariable, globalVariables } from "../../object/globals.ts";
import { array } from "../../values/array.ts";
import { toName } from "../../values/convert.ts";
import { NameErrorClass, raise, unsupported } from "../../values/exception.ts";
import { procOf } from "../../values/proc.ts";
import { RString } from "../../values/string.ts";
import { symbol } from "../../values/symbol.ts";
import { requireBlock } from "../proc/running.ts";

const $call = selector("call", 1);

type Cell = GlobalVariable["cell"];

/** The latest comes first. */
const tracers = new WeakMap<Cell, Value[]>();

function startTracing(variable: GlobalVariable): void {
  const { cell, name } = variable;
  const untraced = new GlobalVariable(name);
  untraced.cell = { ...cell };
  variable.isDefined = () => untraced.isDefined();
  let isRunning = false;
  cell.value = undefined;
  cell.read = () => untraced.get();
  cell.write = (value) => {
    untraced.set(value);
    if (isRunning) return;
    isRunning = true;
    try {
      for (const tracer of tracers.get(cell)!) tracer[$call](null, value);
    } finally {
      isRunning = false;
    }
  };
}

function untrace(name: string, tracer: Value = nil): Value {
  const { cell } =
    globalVariables.get(name) ??
    raise(NameErrorClass, `undefined global variable ${name}`, { name: symbol(name) });
  const current = tracers.get(cell) ?? [];
  const index = current.indexOf(tracer);
  if (tracer !== nil && index < 0) return nil;
  if (tracers.has(cell))
    tracers.set(cell, tracer === nil ? [] : current.filter((_, place) => place !== index));
  return array(tracer === nil ? [...current] : [tracer]);
}

moduleFunction(Kernel, "trace_var", 1, 2, (_self, name, given, block) => {
  if (given === nil) return untrace(toName(name));
  if (given instanceof RString) unsupported("trace_var with a String of code");
  const tracer = given ?? procOf(requireBlock(block));
  const variable = globalNamed(toName(name));
  if (!tracers.has(variable.cell)) startTracing(variable);
  tracers.set(variable.cell, [tracer, ...(tracers.get(variable.cell) ?? [])]);
  return nil;
});

moduleFunction(Kernel, "untrace_var", 1, 2, (_self, name, tracer) => {
  reachesAnyName("global");
  return untrace(toName(name), tracer);
});
