// The values that go into and come out of one of the runtime's functions, over all its calls.
import type { Function as FunctionNode } from "acorn";
import { allArguments, type Arguments, argumentsFrom } from "../../model/arguments.ts";
import { anyValue, Cell, escape, union, type Values } from "../../model/values.ts";
import { absent, List } from "./script-values.ts";

export class FunctionFlow {
  readonly self = new Cell();
  readonly result = new Cell();
  /** For a core method whose arguments come as one array. */
  readonly gathered = new List();
  private readonly parameters: Cell[];
  private readonly rest: List | undefined;

  constructor({ params }: FunctionNode) {
    this.rest = params.at(-1)?.type === "RestElement" ? new List() : undefined;
    this.parameters = (this.rest ? params.slice(0, -1) : params).map(() => new Cell());
  }

  parameter(position: number): Values {
    return this.parameters[position]?.read() ?? [this.rest!];
  }

  feed(given: Arguments, self: Values = [absent]): void {
    const { values, rest } = given;
    this.self.add(self);
    this.parameters.forEach((cell, position) => cell.add(values[position] ?? union(rest ?? [], [absent])));
    const further = allArguments(argumentsFrom(given, this.parameters.length));
    if (this.rest) this.rest.elements.add(further);
    else escape(further);
  }

  /** It reads `arguments`. */
  leak(): void {
    for (const cell of this.parameters) cell.leak();
    this.rest?.elements.leak();
  }

  /** It may be called from anywhere. */
  lose(): void {
    this.feed({ values: [], rest: anyValue }, anyValue);
    this.result.leak();
  }
}
