// Writes an expression of a given type.
import type { Chooser } from "../grammar.ts";
import { literals, operations, tokens } from "./operations.ts";
import { joined, phrase, type Phrase, type Piece } from "./phrases.ts";
import * as routes from "./routes.ts";

/** What may be written at a place. */
export interface Place {
  depth: number;
  /** More expressions for each type: the variables in sight, and what the program's own classes offer. */
  extras: [type: string, form: string][];
}

const callShape =
  /^(<[a-z]+>|[A-Z]\w*)\.([\w?!]+|[-+*/%<=>&|^@[\]]+)(?:\(([^()&]*)\))?(?: \{([a-z ]+) -> (\w+)\})?$/;

export class Expressions {
  private variableCount = 0;
  // One far-fetched route can make the linker keep everything, and so hide its faults. Each program has only a few.
  private readonly carriers: string[];
  private readonly names: string[];
  private readonly calls: string[];
  private readonly bareCalls: string[];
  private readonly odds: number;

  constructor(private readonly chooser: Chooser) {
    const few = (forms: string[], most: number): string[] =>
      Array.from({ length: 1 + chooser.below(most) }, () => chooser.pick(forms));
    this.carriers = few(routes.carriers, 5);
    this.names = chooser.oneIn(2) ? [routes.names[0]] : few(routes.names, 2);
    this.calls = few(routes.calls, 2);
    this.bareCalls = few(routes.bareCalls, 2);
    this.odds = chooser.pick([2, 3, 4, 8]);
  }

  /** Fills the holes of `form`: from `given`, with new variables, or with values of the types that they name. */
  fill(form: string, place: Place, given: Record<string, () => Piece> = {}, kind?: string): Phrase {
    const variables: Record<string, string> = {};
    return phrase(kind, form, (hole) => {
      if (given[hole]) return given[hole]();
      return hole.length === 1 ? (variables[hole] ??= this.variable()) : this.value(hole, place);
    });
  }

  value(type: string, place: Place): Phrase {
    const value = this.plainValue(type, place);
    return this.chooser.oneIn(this.odds * 2) ? this.carried(value, place) : value;
  }

  /** The name of a method as a Symbol or a String, which may have come a long way. */
  name(whole: string, place: Place, isSymbol = false): Phrase {
    const cut = 1 + this.chooser.below(whole.length);
    const form = this.chooser.pick(this.names);
    const name = this.fill(
      isSymbol && !/^[:%]|to_sym$/.test(form) ? `${form}.to_sym` : form,
      place,
      {
        whole: () => whole,
        capitals: () => whole.toUpperCase(),
        head: () => whole.slice(0, cut),
        tail: () => whole.slice(cut),
      },
      `name ${whole}`,
    );
    return this.chooser.oneIn(4) ? name : this.carried(name, place);
  }

  private variable(): string {
    return `v${++this.variableCount}`;
  }

  private carried(value: Phrase, place: Place): Phrase {
    const carried = this.fill(this.chooser.pick(this.carriers), place, { x: () => value }, value.kind);
    return this.chooser.oneIn(4) ? this.carried(carried, place) : carried;
  }

  private plainValue(type: string, place: Place): Phrase {
    const { chooser } = this;
    const inner = { ...place, depth: place.depth - 1 };
    const extras = place.extras.filter(
      ([own, form]) => own === type && (place.depth > 0 || !/<[a-z]+>/.test(form)),
    );
    const fixed = literals[type] ?? tokens[type];
    let form: string;
    if (extras.length > 0 && (!(fixed ?? operations[type]) || chooser.oneIn(2)))
      form = chooser.pick(extras)[1];
    else if (fixed && (!operations[type] || place.depth <= (type === "any" ? -1 : 0) || chooser.oneIn(8)))
      form = chooser.pick(fixed);
    else form = chooser.pick(operations[type]);
    const call = callShape.exec(form);
    // A form that only narrows the type adds no depth.
    return call
      ? this.call(type, call, inner)
      : this.fill(form, /^<\w+>$/.test(form) ? place : inner, {}, type);
  }

  private call(type: string, [, target, whole, list, yielded, result]: string[], place: Place): Phrase {
    const { chooser } = this;
    const isDirect = !chooser.oneIn(this.odds);
    const receiver = this.fill(target, place);
    const rest: Piece[] = list ? [this.fill(list, place)] : [];
    let literalBlock: Piece = "";
    if (result) {
      const types = yielded.split(" ");
      if (isDirect && !chooser.oneIn(this.odds))
        literalBlock = this.block(" { |<parameters>| <body> }", types, result, place);
      else rest.push({ pieces: ["&", this.blockValue(types, result, place)] });
    }
    const passed = joined(rest, ", ");
    if (isDirect)
      return {
        kind: type,
        pieces: [receiver, `.${whole}`, ...(rest.length ? ["(", passed, ")"] : []), literalBlock],
      };
    const form = chooser.pick(rest.length === 0 && chooser.oneIn(2) ? this.bareCalls : this.calls);
    const given = {
      receiver: () => receiver,
      whole: () => whole,
      name: () => this.name(whole, place),
      symbol: () => this.name(whole, place, true),
      rest: () => passed,
      more: () => (rest.length ? { pieces: [", ", passed] } : ""),
    };
    return this.fill(form, place, given, type);
  }

  private block(form: string, types: string[], result: string, place: Place): Phrase {
    const parameters = types.map((type): [string, string] => [type, this.variable()]);
    // A block that ignores its parameters tests little, so they count several times.
    const extras = [...place.extras, ...parameters, ...parameters, ...parameters];
    const given = {
      parameters: () => parameters.map(([, name]) => name).join(", "),
      body: () => this.value(result, { depth: place.depth + (this.chooser.oneIn(2) ? 1 : 0), extras }),
    };
    return this.fill(form, place, given, `block ${types} ${result}`);
  }

  private blockValue(types: string[], result: string, place: Place): Phrase {
    const { chooser } = this;
    const isUnary = types.length === 1;
    const methods = (isUnary ? operations[result] : []).flatMap(
      (form) => new RegExp(`^<${types[0]}>\\.([\\w?]+)$`).exec(form)?.[1] ?? [],
    );
    if (methods.length > 0 && chooser.oneIn(2)) return this.name(chooser.pick(methods), place, true);
    const form = chooser.pick(isUnary && chooser.oneIn(2) ? routes.unaryBlocks : routes.blocks);
    const block = this.block(form, types, result, place);
    return chooser.oneIn(3) ? block : this.carried(block, place);
  }
}
