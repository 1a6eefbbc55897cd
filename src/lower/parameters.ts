// Binding arguments to parameters. No Ruby value is `undefined`, so that marks one that is missing.
// Common shapes become JS parameters; the rest are taken from an array.
//
//   def m(a, b = 1)   ->   function (block, a, b) { if (b === undefined) b = 1;
//   { |a, b| }        ->   (a, b) => { if (b === undefined) { spread a over both }
import { effectiveCall, takesBinding } from "../analyze/calls.ts";
import { type AnyNode, contains } from "../analyze/children.ts";
import { isOnlyPassedOn, parameterNames } from "../analyze/scope.ts";
import type * as Ruby from "../parse/ast.ts";
import * as js from "./builders.ts";
import type { Context, Producer } from "./context.ts";
import { prepareTarget } from "./destructuring.ts";
import { invocation } from "./implicits.ts";
import { bindKeywords, wrongKeywordCount } from "./keyword-parameters.ts";
import { identifierOf } from "./locals.ts";
import { lowerValue } from "./lower.ts";

function hasKeywordParameters({ keywords, keywordRest }: Ruby.Parameters): boolean {
  return keywords.length > 0 || keywordRest !== undefined;
}

export function takesKeywords(parameters: Ruby.Parameters): boolean {
  return hasKeywordParameters(parameters) || parameters.forwarding;
}

/** Whether a block takes a lone Array for its arguments. */
function spreadsArray({ required, optional, rest, post, trailingComma }: Ruby.Parameters): boolean {
  const minimum = required.length + post.length;
  return trailingComma || minimum + optional.length > 1 || (minimum === 1 && rest !== undefined);
}

/** An empty `**hash` keeps a block from spreading, unless all its parameters are required ones. */
export function noticesNoKeywords(parameters: Ruby.Parameters): boolean {
  const { optional, rest, block } = parameters;
  const isSimple =
    optional.length === 0 && rest === undefined && block === undefined && !hasKeywordParameters(parameters);
  return !isSimple && spreadsArray(parameters);
}

function seesEveryParameter(node: AnyNode): boolean {
  return node.type === "super" ? !node.arguments : node.type === "call" && takesBinding(effectiveCall(node));
}

/** Ruby gives keywords such defaults before it evaluates any other. */
function isFixedValue({ type }: Ruby.Node): boolean {
  return /^(nil|true|false|integer|float)$/.test(type);
}

function argumentCount(): js.Expression {
  return js.member(js.identifier("arguments"), "length");
}

/** Binds one function's parameters. */
export class Binder {
  readonly minimum: number;
  /** -1 is no limit. */
  readonly maximum: number;
  /** 1 in a method, whose first argument is its block. */
  private readonly offset: number;
  /** These three run in this order, once every parameter has its variable. */
  private readonly blankings: (() => void)[] = [];
  private readonly defaults: (() => void)[] = [];
  private readonly destructurings: (() => void)[] = [];
  private readonly defaultsSeeAll: boolean;
  private places = 0;
  private readonly bound = new Set<string>();

  constructor(
    readonly context: Context,
    readonly parameters: Ruby.Parameters,
  ) {
    const { required, optional, rest, post, keywords, forwarding } = parameters;
    this.defaultsSeeAll = [...optional, ...keywords].some(
      ({ value }) => value && contains(value, seesEveryParameter),
    );
    this.minimum = required.length + post.length;
    this.maximum = rest !== undefined || forwarding ? -1 : this.minimum + optional.length;
    this.offset = context.scope.kind === "method" ? 1 : 0;
  }

  /** The JS variable for a parameter. Of several named `_`, the first is the one that can be read. */
  variable(name: string): js.Identifier {
    const { context } = this;
    if (this.bound.has(name)) return context.name("unused");
    this.bound.add(name);
    return identifierOf(context, context.scope.locals.get(name)!);
  }

  /** Gives the parameter `name` the value of `node` if it was left out. */
  defaultTo(variable: js.Identifier, name: string, node: Ruby.Node, isKeyword = false): void {
    const { context } = this;
    let isLeftOut = js.isUndefined(variable);
    const assignIfLeftOut = (value: Producer): void =>
      context.emit(
        js.ifThen(
          isLeftOut,
          context.collect(() => context.deliver(variable, value())),
        ),
      );
    // A parameter that is read before it has its default is nil.
    if (this.defaultsSeeAll || contains(node, (inner) => inner.type === "local" && inner.name === name)) {
      this.blankings.push(() => {
        isLeftOut = context.constant("isLeftOut", isLeftOut);
        assignIfLeftOut(() => context.nil);
      });
    }
    const steps = isKeyword && isFixedValue(node) ? this.blankings : this.defaults;
    steps.push(() => assignIfLeftOut(() => lowerValue(context, node)));
  }

  bind(): js.Parameter[] {
    const { context, parameters } = this;
    for (const name of parameterNames(parameters)) context.parameters.add(name);
    const result = context.scope.kind === "block" ? this.bindLoosely() : this.bindStrictly();
    this.bindBlock();
    for (const emit of [...this.blankings, ...this.defaults, ...this.destructurings]) emit();
    return result;
  }

  /** A bare `super` finds the next positional parameter by its place, since it may have no name of its own. */
  private placed(variable: js.Identifier): js.Identifier {
    this.context.implicits.set(`^${this.places++}`, variable);
    return variable;
  }

  private positional(parameter: Ruby.Variable | Ruby.MultipleTarget): js.Identifier {
    if (parameter.type !== "multipleTarget") return this.placed(this.variable(parameter.name));
    const whole = this.context.name("whole");
    this.destructurings.push(() => prepareTarget(this.context, parameter)(whole));
    return this.placed(whole);
  }

  private optional({ name, value }: Ruby.DefaultedParameter): js.Identifier {
    const variable = this.placed(this.variable(name));
    this.defaultTo(variable, name, value);
    return variable;
  }

  private requiredVariables(): js.Identifier[] {
    return this.parameters.required.map((parameter) => this.positional(parameter));
  }

  private bindStrictly(): js.Parameter[] {
    const { context, parameters, minimum, maximum, offset } = this;
    const { optional, rest, post, forwarding } = parameters;
    if (post.length > 0 || forwarding || (hasKeywordParameters(parameters) && minimum !== maximum))
      return this.bindFromArray();
    const required = this.requiredVariables();
    if (hasKeywordParameters(parameters)) {
      const keywords = context.name("keywords");
      const tooMany = js.binary(argumentCount(), ">", js.literal(offset + minimum + 1));
      const misplaced = js.not(context.call("keywordsFollow", required.at(-1) ?? context.nil, keywords));
      // A spread would make V8 build `arguments` on every call.
      const slice = js.member(js.array([]), "slice");
      const given = js.invoke(slice, "call", js.identifier("arguments"), js.literal(offset));
      context.emit(js.guard(js.logical(tooMany, "||", misplaced), wrongKeywordCount(this, given)));
      bindKeywords(this, keywords);
      return [...required, keywords];
    }
    this.checkCount(argumentCount(), offset);
    const variables = [...required, ...optional.map((parameter) => this.optional(parameter))];
    if (rest === undefined) return variables;
    const variable = this.placed(this.variable(rest));
    context.deliver(variable, context.call("restArray", variable));
    return [...variables, js.rest(variable)];
  }

  private checkCount(count: js.Expression, offset: number, failure?: js.Statement): void {
    const { context, minimum, maximum } = this;
    // Dispatch counts the arguments of a plain method; see runtime/dispatch/arity.ts.
    if (context.scope.kind === "method" && !takesKeywords(this.parameters)) return;
    const tests: js.Expression[] = [];
    if (minimum > 0)
      tests.push(js.binary(count, minimum === maximum ? "!==" : "<", js.literal(minimum + offset)));
    if (maximum >= 0 && (maximum > minimum || minimum === 0))
      tests.push(js.binary(count, ">", js.literal(maximum + offset)));
    if (tests.length === 0) return;
    const given = offset ? js.binary(count, "-", js.literal(offset)) : count;
    const limits = (minimum === maximum ? [minimum] : [minimum, maximum]).map(js.literal);
    const test = tests.reduce((left, right) => js.logical(left, "||", right));
    context.emit(js.guard(test, failure ?? js.statement(context.call("wrongArity", given, ...limits))));
  }

  private bindLoosely(): js.Parameter[] {
    const { context, parameters, minimum, maximum } = this;
    if (
      minimum !== maximum ||
      parameters.post.length > 0 ||
      parameters.trailingComma ||
      noticesNoKeywords(parameters) ||
      hasKeywordParameters(parameters)
    )
      return this.bindFromArray();
    const variables = this.requiredVariables();
    if (minimum > 1) {
      const spreading = context.collect(() => {
        const items = context.constant("items", context.call("spread", variables[0]));
        variables.forEach((variable, position) =>
          context.deliver(variable, js.logical(js.index(items, position), "??", context.nil)),
        );
      });
      context.emit(js.ifThen(js.isUndefined(variables[1]), spreading));
    }
    return variables.map((variable, position) =>
      minimum === 1 || position > 1 ? js.defaulted(variable, context.nil) : variable,
    );
  }

  private fitArray(values: js.Identifier, keywords: js.Identifier | undefined): void {
    const { context, parameters, minimum, maximum } = this;
    if (context.scope.kind !== "block") {
      return this.checkCount(
        js.member(values, "length"),
        0,
        keywords && wrongKeywordCount(this, js.array([js.spread(values), keywords])),
      );
    }
    const spreads = spreadsArray(parameters);
    if (!spreads && minimum === 0 && maximum < 0) return;
    context.usesThis ||= spreads;
    const spreading = spreads ? [keywords ? js.not(keywords) : js.literal(true), js.thisValue()] : [];
    context.deliver(
      values,
      context.call("loosen", values, js.literal(minimum), js.literal(maximum), ...spreading),
    );
  }

  private bindFromArray(): js.Parameter[] {
    const { context, parameters } = this;
    const { required, optional, rest, post, forwarding } = parameters;
    const values = context.name("values");
    const keywords = hasKeywordParameters(parameters)
      ? context.constant("keywords", context.call("popKeywords", values))
      : undefined;
    // Keywords that `...` carries are never the value of a parameter before it.
    const carried =
      forwarding && required.length + optional.length > 0
        ? context.constant("carried", context.call("popKeywords", values))
        : undefined;
    this.fitArray(values, keywords);
    const declare = (variable: js.Identifier, value: js.Expression): void =>
      context.emit(js.declare("let", variable, value));

    const after =
      post.length > 0
        ? context.constant("after", js.invoke(values, "splice", js.literal(-post.length)))
        : undefined;
    this.requiredVariables().forEach((variable, position) => declare(variable, js.index(values, position)));
    optional.forEach((parameter, position) =>
      declare(this.optional(parameter), js.index(values, required.length + position)),
    );
    const taken = required.length + optional.length;
    const remaining = taken > 0 ? js.invoke(values, "slice", js.literal(taken)) : values;
    if (rest !== undefined) declare(this.placed(this.variable(rest)), context.call("restArray", remaining));
    if (forwarding) {
      const forwarded = carried
        ? js.invoke(remaining, "concat", js.logical(carried, "??", js.array([])))
        : remaining;
      context.implicits.set("forwarded", context.hold(forwarded));
    }
    post.forEach((parameter, position) => declare(this.positional(parameter), js.index(after!, position)));
    if (keywords) bindKeywords(this, keywords);
    return [js.rest(values)];
  }

  private bindBlock(): void {
    const { context, parameters } = this;
    const local = parameters.block === undefined ? undefined : context.scope.locals.get(parameters.block);
    if (!local || isOnlyPassedOn(local)) return;
    const block =
      context.scope.kind === "method" ? context.implicits.get("block")! : invocation(context, "passedBlock");
    context.emit(js.declare("let", this.variable(local.name), context.call("capture", block)));
  }
}

export function bindParameters(context: Context, parameters: Ruby.Parameters): js.Parameter[] {
  return new Binder(context, parameters).bind();
}
