import { checkArity } from "../../control/arguments.ts";
import { takeCaller } from "../../control/caller.ts";
import { closedHome } from "../../control/jumps.ts";
import { Kernel, main, nil, ObjectClass } from "../../dispatch/classes.ts";
import { constant, many, method, moduleFunction, readingCaller } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { mainFile } from "../../loading/main.ts";
import { fileScope } from "../../object/scope.ts";
import { array } from "../../values/array.ts";
import { inspect, raiseWrongType, toName } from "../../values/convert.ts";
import { ArgumentErrorClass, NameErrorClass, raise } from "../../values/exception.ts";
import { ProcClass } from "../../values/proc.ts";
import { symbol } from "../../values/symbol.ts";
import { locationOf, locationPair } from "../proc/signature.ts";
import {
  BindingClass,
  type BoundBlock,
  type Frame,
  frameLocal,
  type Local,
  newBinding,
  RBinding,
  ReceiverFrame,
  refuseFrame,
  topLevels,
} from "./binding.ts";
import { callerFrame, evalIn } from "./eval.ts";

const localName = /^[\p{Ll}\p{Lo}\p{S}_](?<![\0-^`{-\x7f])[\w\P{ASCII}]*$/u;
const numberedParameter = /^_[1-9]$/;

function refuseName(binding: RBinding, name: string, problem: string): never {
  raise(NameErrorClass, problem, { name: symbol(name), receiver: binding });
}

function toLocalName(binding: RBinding, value: Value): string {
  const name = toName(value);
  if (!localName.test(name))
    refuseName(binding, name, `wrong local variable name '${name}' for ${inspect(binding)}`);
  if (numberedParameter.test(name))
    refuseName(binding, name, `numbered parameter '${name}' is not a local variable`);
  return name;
}

function ordinaryLocal({ locals }: Frame, name: string): Local | undefined {
  const local = locals.get(name);
  return local?.isImplicit ? undefined : local;
}

function localVariables(frame: Frame): Value {
  return array(
    [...frame.locals.keys()].filter((name) => localName.test(name) && ordinaryLocal(frame, name)).map(symbol),
  );
}

moduleFunction(
  Kernel,
  "binding",
  0,
  0,
  readingCaller(() => new RBinding(callerFrame(takeCaller())), ["binding"]),
);
moduleFunction(
  Kernel,
  "local_variables",
  0,
  0,
  readingCaller(() => localVariables(callerFrame(takeCaller())), ["binding"]),
);

moduleFunction(
  Kernel,
  "eval",
  0,
  many,
  readingCaller(
    (_self, values) => {
      const caller = takeCaller();
      checkArity(values.length, 1, 4);
      const [code, binding = nil, file, line] = values;
      if (binding instanceof RBinding) return evalIn(binding.frame, caller, code, file, line);
      return binding === nil
        ? evalIn(callerFrame(caller), caller, code, file, line)
        : raiseWrongType(binding, "binding");
    },
    ["binding", "code"],
  ),
);

method(
  BindingClass,
  "eval",
  1,
  3,
  readingCaller((self, code, file, line) => evalIn(self.frame, takeCaller(), code, file, line), ["code"]),
);
method(BindingClass, "receiver", 0, 0, (self) => self.frame.self);
method(BindingClass, "local_variables", 0, 0, (self) => localVariables(self.frame));
method(
  BindingClass,
  "local_variable_defined?",
  1,
  1,
  (self, name) => !!ordinaryLocal(self.frame, toLocalName(self, name)),
);

method(BindingClass, "local_variable_get", 1, 1, (self, value) => {
  const name = toLocalName(self, value);
  return (
    ordinaryLocal(self.frame, name)?.value ??
    refuseName(self, name, `local variable '${name}' is not defined for ${inspect(self)}`)
  );
});

method(
  BindingClass,
  "local_variable_set",
  2,
  2,
  (self, name, value) => (frameLocal(self.frame, toLocalName(self, name)).value = value),
);

method(BindingClass, "implicit_parameters", 0, 0, ({ frame }) =>
  array([...frame.locals].filter(([, { isImplicit }]) => isImplicit).map(([name]) => symbol(name))),
);

function implicitParameter(binding: RBinding, value: Value): Local | undefined {
  const name = toName(value);
  if (name !== "it" && !numberedParameter.test(name))
    refuseName(binding, name, `'${name}' is not an implicit parameter`);
  const local = binding.frame.locals.get(name);
  return local?.isImplicit ? local : undefined;
}

method(BindingClass, "implicit_parameter_defined?", 1, 1, (self, name) => !!implicitParameter(self, name));

method(
  BindingClass,
  "implicit_parameter_get",
  1,
  1,
  (self, name) =>
    implicitParameter(self, name)?.value ??
    refuseName(
      self,
      toName(name),
      `implicit parameter '${toName(name)}' is not defined for ${inspect(self)}`,
    ),
);

method(BindingClass, "source_location", 0, 0, ({ frame }) => locationPair(frame.location));

function copyOf(frame: Frame): Frame {
  return frame instanceof ReceiverFrame ? frame : { ...frame };
}

method(BindingClass, "dup", 0, 0, (self) =>
  Object.assign(new RBinding(self.frame), self, { frame: copyOf(self.frame), mutable: true }),
);
method(BindingClass, "clone", 0, 0, (self) =>
  Object.assign(new RBinding(self.frame), self, { frame: copyOf(self.frame) }),
);

method(ProcClass, "binding", 0, 0, (self) => {
  const block: BoundBlock = self.block;
  if (block.binding) return block.binding();
  if (!block.signature && block.receiver === undefined)
    raise(ArgumentErrorClass, "Can't create Binding from C level Proc");
  return new RBinding(new ReceiverFrame(block.receiver ?? refuseFrame(), locationOf(block) ?? "(binding):1"));
});

constant(ObjectClass, "TOPLEVEL_BINDING", () => {
  const offered = mainFile && topLevels.get(mainFile.file);
  if (offered) return offered();
  const scope = fileScope();
  return newBinding(
    {
      self: main,
      scope,
      definee: scope,
      location: "main:0",
      home: closedHome(),
      specials: { match: nil, line: nil },
    },
    [],
  );
});
