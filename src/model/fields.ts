// Instance and class variables. All of one name share a cell, whatever object has them.
import { isExact, matches, type Pattern } from "./patterns.ts";
import { Table } from "./tasks.ts";
import { anyValue, Cell, escape, type Values } from "./values.ts";

export class Fields {
  /** The names that are read or written without being spelled out. */
  private readonly computed: [pattern: Pattern, isWritten: boolean][] = [];
  private readonly cells = new Table<string, Cell>((name) => {
    const cell = new Cell();
    for (const access of this.computed) open(cell, name, ...access);
    return cell;
  });

  read(name: Pattern): Values {
    if (isExact(name)) return this.cells.of(name).read();
    this.compute(name, false);
    return anyValue;
  }

  write(name: Pattern, values: Values): void {
    if (isExact(name)) return this.cells.of(name).add(values);
    escape(values);
    this.compute(name, true);
  }

  private compute(pattern: Pattern, isWritten: boolean): void {
    if (this.computed.some((known) => known[0] === pattern && known[1] === isWritten)) return;
    this.computed.push([pattern, isWritten]);
    for (const [name, cell] of this.cells) open(cell, name, pattern, isWritten);
  }
}

function open(cell: Cell, name: string, pattern: Pattern, isWritten: boolean): void {
  if (!matches(pattern, name)) return;
  if (isWritten) cell.add(anyValue);
  else cell.leak();
}
