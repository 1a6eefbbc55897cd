// Works out the values of one routine's terms from what is known so far, and passes them on.
import type { Arguments } from "./arguments.ts";
import { callBlock, toBlock } from "./blocks.ts";
import { type Call, send, sendPattern } from "./calls.ts";
import { hasFlow } from "./core.ts";
import {
  defineeOf,
  defineMethod,
  lexicalModule,
  nestingOf,
  openModule,
  openSingleton,
} from "./declarations.ts";
import { elementOf, mergeInto, splatted } from "./elements.ts";
import type { Model } from "./model.ts";
import { joinings, patternsIn, textOf } from "./names.ts";
import { defineAlias, mentionIn, modulesIn, removeMethods, singletonsOf } from "./owners.ts";
import { anything } from "./patterns.ts";
import type { Closure, Routine } from "./routines.ts";
import { Site } from "./sites.ts";
import type { Argument, CallTerm, ConstantTerm, HashTerm, IfTerm, Term, TextTerm } from "./summary/types.ts";
import type { Step } from "./tasks.ts";
import {
  anyValue,
  type Atom,
  escape,
  Name,
  noValue,
  union,
  unionOf,
  unknown,
  type Values,
} from "./values.ts";

/** What tests have shown of some variables. Nothing where the code cannot be reached. */
type Narrowing = ReadonlyMap<number, Values> | undefined;

interface Outcome {
  values: Values;
  whenTrue: Narrowing;
  whenFalse: Narrowing;
}

const untested: Narrowing = new Map();

export class Evaluator {
  private readonly model: Model;
  private narrowing = untested;

  constructor(private readonly routine: Routine) {
    this.model = routine.file.model;
  }

  evaluate(term: Term): Values {
    const { model, routine } = this;
    const { variables } = routine.file;
    switch (term.kind) {
      case "unknown":
      case "instance":
        for (const part of term.parts) escape(this.evaluate(part));
        if (term.kind === "unknown") return anyValue;
        model.core(term.of).instantiate();
        return model.instances(term.of);
      case "integer":
        return term.value === undefined ? model.integers : model.smallInteger;
      case "text":
        return this.text(term);
      case "array":
        return this.array(term, term.items);
      case "hash":
        return this.hash(term);
      case "self":
        return routine.selfValues();
      case "block":
        return routine.frame.block.read();
      case "read":
        return this.narrowing?.get(term.variable) ?? variables.of(term.variable).read();
      case "write":
        return this.passing(term.value, (values) => variables.of(term.variable).add(values));
      case "field":
        return model.isOpen ? anyValue : union(model.fields.read(term.name), model.nil);
      case "setField":
        return this.passing(term.value, (values) =>
          model.isOpen ? escape(values) : model.fields.write(term.name, values),
        );
      case "constant":
        return this.constant(term);
      case "setConstant":
        return this.passing(term.value, (values) =>
          model.constants.write(lexicalModule(routine), term.name, values),
        );
      case "element":
        return elementOf(model, this.evaluate(term.whole), term.position);
      case "call":
        return this.call(term, (call) => this.dispatch(term, call));
      case "yield": {
        const given = this.arguments(term.arguments);
        this.site(term, "yield");
        return callBlock(model, routine.frame.block.read(), given);
      }
      case "closure":
        return [routine.file.routine(term.routine, routine).closure];
      case "toBlock": {
        const values = this.evaluate(term.value);
        return toBlock(this.site(term, "&"), values);
      }
      case "def": {
        const singleton = term.singleton && this.evaluate(term.singleton);
        defineMethod(this.site(term, `def ${term.name}`), term, singleton);
        return [model.symbol(term.name)];
      }
      case "module": {
        const [parent, superclass] = [term.parent, term.superclass].map(
          (part) => part && this.evaluate(part),
        );
        this.site(term, term.name);
        return openModule(routine, term, parent, superclass);
      }
      case "singletonClass":
        return openSingleton(routine, term.routine, this.evaluate(term.object), term.object.kind === "self");
      case "alias": {
        const [newNames, oldNames] = [term.newName, term.oldName].map((name) =>
          patternsIn(model, this.evaluate(name)),
        );
        defineAlias(this.site(term, "alias"), modulesIn(model, defineeOf(routine)), newNames, oldNames);
        return model.nil;
      }
      case "undef":
        removeMethods(
          model,
          modulesIn(model, defineeOf(routine)),
          patternsIn(model, this.evaluate(term.name)),
        );
        return model.nil;
      case "mention": {
        const classes = singletonsOf(model, this.evaluate(term.receiver));
        for (const name of term.name === undefined ? this.methodNames() : [term.name])
          mentionIn(model, classes, name);
        return model.nil;
      }
      case "sequence":
        return this.sequence(term.terms);
      case "either":
        return this.branches(
          term.terms.map((each) => [this.narrowing, each]),
          this.narrowing,
          false,
        );
      case "if":
        return this.choice(term);
      case "and":
      case "or": {
        const outer = this.narrowing;
        const { values, whenTrue, whenFalse } = this.test(term);
        this.narrowing = whenTrue && whenFalse ? outer : (whenTrue ?? whenFalse);
        return values;
      }
      case "jump":
        this.jump(term.target, this.evaluate(term.value));
        this.narrowing = undefined;
        return noValue;
    }
  }

  private passing(term: Term, store: (values: Values) => void): Values {
    const values = this.evaluate(term);
    store(values);
    return values;
  }

  /** From here on, the routine is said to be at this term. */
  private site(term: Term | HashTerm, description = ""): Site {
    const { routine } = this;
    let site = routine.sites.get(term);
    if (!site) {
      const at = "at" in term ? term.at : routine.summary.at;
      const describe = (): Step => ({
        description,
        location: routine.file.observer.locate(at),
        place: [routine.file, at],
      });
      routine.sites.set(
        term,
        (site = new Site(this.model, describe, routine, "isDirect" in term && term.isDirect)),
      );
    }
    if (description) routine.here = site;
    return site;
  }

  private sequence(terms: Term[]): Values {
    let values = noValue;
    for (const term of terms) {
      if (!this.narrowing) return noValue;
      values = this.evaluate(term);
    }
    return values;
  }

  /** With `narrows`, what holds in the only branch that ends normally holds from then on. */
  private branches(branches: [Narrowing, Term][], outer: Narrowing, narrows: boolean): Values {
    const ends: Narrowing[] = [];
    const values = unionOf(branches, ([narrowing, term]) => {
      if (!narrowing) return noValue;
      this.narrowing = narrowing;
      const result = this.evaluate(term);
      if (result.length > 0 && this.narrowing) ends.push(this.narrowing);
      return result;
    });
    this.narrowing = !narrows || ends.length > 1 ? outer : ends[0];
    return values;
  }

  private choice({ condition, consequent, alternative }: IfTerm): Values {
    const outer = this.narrowing;
    const { whenTrue, whenFalse } = this.test(condition);
    return this.branches(
      [
        [whenTrue, consequent],
        [whenFalse, alternative],
      ],
      outer,
      true,
    );
  }

  private mayBeTruthy = (atom: Atom): boolean =>
    atom !== this.model.nil[0] && atom !== this.model.booleans[1];
  private mayBeFalsy = (atom: Atom): boolean => atom === unknown || !this.mayBeTruthy(atom);

  private test(term: Term): Outcome {
    const outer = this.narrowing;
    if (!outer) return { values: noValue, whenTrue: undefined, whenFalse: undefined };
    if (term.kind === "and" || term.kind === "or") {
      const [going, stopping] =
        term.kind === "and" ? (["whenTrue", "whenFalse"] as const) : (["whenFalse", "whenTrue"] as const);
      const left = this.test(term.left);
      this.narrowing = left[going];
      const right = this.test(term.right);
      const values = union(
        left.values.filter(term.kind === "and" ? this.mayBeFalsy : this.mayBeTruthy),
        right.values,
      );
      const stopped =
        left[stopping] && right[stopping]
          ? this.merged(left[stopping], right[stopping])
          : (left[stopping] ?? right[stopping]);
      return {
        values,
        whenTrue: undefined,
        whenFalse: undefined,
        [going]: right[going],
        [stopping]: stopped,
      };
    }
    const outcome = term.kind === "call" ? this.testByCall(term) : undefined;
    if (outcome) return outcome;
    const values = this.evaluate(term);
    const [truthy, falsy] = [values.filter(this.mayBeTruthy), values.filter(this.mayBeFalsy)];
    return { values, whenTrue: this.narrowed(term, truthy), whenFalse: this.narrowed(term, falsy) };
  }

  private merged(first: NonNullable<Narrowing>, second: NonNullable<Narrowing>): Narrowing {
    const shared = [...first].filter(([variable]) => second.has(variable));
    return new Map(shared.map(([variable, values]) => [variable, union(values, second.get(variable)!)]));
  }

  private narrowed(term: Term, values: Values): Narrowing {
    if (values.length === 0 || !this.narrowing) return undefined;
    return term.kind === "read" && term.isFixed
      ? new Map(this.narrowing).set(term.variable, values)
      : this.narrowing;
  }

  /** A question about one variable is asked of each of its atoms apart. */
  private testByCall(term: CallTerm): Outcome | undefined {
    const { name, receiver } = term;
    if (!name || !receiver || term.isSafe) return;
    if (hasFlow(name, "not") && term.arguments.length === 0 && this.model.definitionsOf(name).length === 1) {
      const { values, whenTrue, whenFalse } = this.test(receiver);
      return {
        values: send(name, this.callOf(term, values, { values: [] })),
        whenTrue: whenFalse,
        whenFalse: whenTrue,
      };
    }
    const isOfArgument = hasFlow(name, "hasInstance");
    const subject = isOfArgument ? term.arguments[0] : receiver;
    if (
      subject?.kind !== "read" ||
      !subject.isFixed ||
      !(isOfArgument || hasFlow(name, "isA", "isNil", "responds"))
    )
      return;
    const [truthy, falsy]: Atom[][] = [[], []];
    const values = this.call(term, (call) =>
      unionOf(isOfArgument ? call.values[0] : call.receiver, (atom) => {
        const answer = send(
          name,
          isOfArgument
            ? { ...call, values: [[atom], ...call.values.slice(1)] }
            : { ...call, receiver: [atom] },
        );
        if (answer.some(this.mayBeTruthy)) truthy.push(atom);
        if (answer.some(this.mayBeFalsy)) falsy.push(atom);
        return answer;
      }),
    );
    return { values, whenTrue: this.narrowed(subject, truthy), whenFalse: this.narrowed(subject, falsy) };
  }

  private jump(target: "return" | "next" | "break" | undefined, values: Values): void {
    let { routine } = this;
    if (target === "break") routine.broken.add(values);
    if (target === "next" || (target === "break" && routine.actsAsLambda.read())) routine.result.add(values);
    if (target !== "return") return;
    for (; routine.summary.kind === "block" || routine.summary.kind === "class"; routine = routine.parent!)
      if (routine.actsAsLambda.read()) routine.result.add(values);
    routine.result.add(values);
  }

  private text(term: TextTerm): Values {
    const { model } = this;
    const texts = term.parts.map((part) => {
      if (typeof part === "string") return [part];
      const values = this.evaluate(part);
      // Its `to_s` is called from the runtime, which gives the model no result.
      escape(values.filter((atom) => !(atom instanceof Name) && atom.general !== atom));
      return [...new Set(values.map((atom) => (atom === model.nil[0] ? "" : textOf(atom))))];
    });
    model.core(term.isSymbol ? "Symbol" : "String").instantiate();
    const patterns =
      term.parts.length === 1 && typeof term.parts[0] === "string" ? texts[0] : joinings(texts);
    return patterns.map((pattern) =>
      term.isSymbol ? model.symbol(pattern) : this.site(term).string(pattern, !term.isFrozen),
    );
  }

  private array(term: Term, items: Argument[]): Values {
    const array = this.site(term).array();
    const { values, rest } = this.arguments(items);
    values.forEach((value, position) => array.put(value, position));
    array.put(rest ?? noValue);
    return [array];
  }

  private hash(term: HashTerm): Values {
    const { model } = this;
    const hash = this.site(term).hash();
    for (const [key, value] of term.entries) {
      const keys = key && this.evaluate(key);
      const values = this.evaluate(value);
      if (!keys) mergeInto(model, hash, values);
      else {
        hash.keys.add(keys);
        hash.put(values, model.onlySymbol(keys));
      }
    }
    return [hash];
  }

  private constant(term: ConstantTerm): Values {
    const parents = term.parent && this.evaluate(term.parent);
    this.site(term, term.name);
    const isAnywhere =
      !parents &&
      lexicalModule(this.routine).includes(unknown) &&
      nestingOf(this.routine).summary.kind !== "file";
    return this.model.constants.read(term.name, isAnywhere ? anyValue : parents);
  }

  private arguments(terms: Argument[]): Arguments {
    const given: Arguments = { values: [] };
    for (const term of terms) {
      const values =
        term.kind === "splat" ? splatted(this.model, this.evaluate(term.value)) : this.evaluate(term);
      if (term.kind === "splat" || given.rest) given.rest = union(given.rest ?? noValue, values);
      else given.values.push(values);
    }
    return given;
  }

  private callOf(term: CallTerm, receiver: Values, given: Arguments, block = this.model.nil): Call {
    const site = this.site(term, term.name ?? "super");
    return { ...given, receiver, block, site, isOwn: !term.receiver || term.name === "===" };
  }

  private call(term: CallTerm, make: (call: Call) => Values): Values {
    const { model, routine } = this;
    const receiver = term.receiver ? this.evaluate(term.receiver) : routine.selfValues();
    const outer = this.narrowing;
    const given = this.arguments(term.arguments);
    const block = term.block && this.evaluate(term.block);
    if (term.isSafe) this.narrowing = outer;
    const call = this.callOf(
      term,
      term.isSafe ? receiver.filter((atom) => atom !== model.nil[0]) : receiver,
      given,
      block,
    );
    const literal = term.block?.kind === "closure" ? (block![0] as Closure) : undefined;
    if (literal) literal.callName = term.name ?? "super";
    const load = routine.file.observer.loaderAt?.(term.at);
    const isAsked = (name: string): boolean => model.constants.isAsked(name);
    if (
      load &&
      (!hasFlow(term.name!, "autoload") || patternsIn(model, given.values[0] ?? anyValue).some(isAsked))
    )
      load();
    const result = given.values.some((values) => values.length === 0) ? noValue : make(call);
    return unionOf(
      [result, literal?.routine.broken.read() ?? noValue, term.isSafe ? model.nil : noValue],
      (each) => each,
    );
  }

  private dispatch({ name }: CallTerm, call: Call): Values {
    if (name !== undefined) return send(name, call);
    return unionOf(this.methodNames(), (each) => sendPattern(each, { ...call, isWhole: true }));
  }

  /** The names of the methods that the code may be running as. */
  private methodNames(): string[] {
    const names = new Set<string>();
    for (let { routine } = this; ; routine = routine.parent!) {
      for (const name of routine.names.read()) names.add(name);
      if (routine.frame === routine) return routine.summary.kind === "eval" ? [anything] : [...names];
    }
  }
}
