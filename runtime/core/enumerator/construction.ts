// `Enumerator.new` and `Enumerator.produce`, and the objects that they iterate with.
import { wrongArity } from "../../control/arguments.ts";
import { noBlock } from "../../control/jumps.ts";
import { bindKeywords, keywordNames } from "../../control/keyword-parameters.ts";
import { forwardTo, popKeywords } from "../../control/keywords.ts";
import { nil } from "../../dispatch/classes.ts";
import { many, method, privateMethod, singletonMethod, withKeywords } from "../../dispatch/define.ts";
import type { Block } from "../../dispatch/model.ts";
import { $each } from "../../dispatch/selectors.ts";
import { ArgumentErrorClass, raise } from "../../values/exception.ts";
import { RFloat } from "../../values/float.ts";
import { checkMutable } from "../../values/frozen.ts";
import { lambdaOf } from "../../values/proc.ts";
import { runStage } from "../enumerable/stages.ts";
import { requireBlock } from "../proc/running.ts";
import { EnumeratorClass, REnumerator, untilStopIteration } from "./enumerator.ts";
import {
  blockOf,
  bodyOf,
  GeneratorClass,
  Pipeline,
  ProducerClass,
  RGenerator,
  RProducer,
  RYielder,
  sizeFrom,
  YielderClass,
} from "./generator.ts";

privateMethod(EnumeratorClass, "initialize", 0, 1, (self, size, block) => {
  const body = requireBlock(block);
  const measure = sizeFrom(size ?? nil);
  checkMutable(self);
  self.receiver = new RGenerator(body);
  self.size = measure;
  return self;
});

privateMethod(GeneratorClass, "initialize", 0, 0, (self, block) => {
  checkMutable(self);
  self.body = block ?? noBlock();
  return self;
});

method(GeneratorClass, "each", 0, many, (self, values, block) => {
  const body = bodyOf(self);
  if (!(body instanceof Pipeline)) return body(new RYielder(block ?? noBlock), ...values);
  runStage(body.source, body.stage, block ?? noBlock);
  return nil;
});

privateMethod(YielderClass, "initialize", 0, 0, (self, block) => {
  self.block = block ?? noBlock();
  return self;
});

method(
  YielderClass,
  "yield",
  0,
  many,
  withKeywords((self, values) => blockOf(self)(...forwardTo(blockOf(self), values))),
);

method(YielderClass, "<<", 1, 1, (self, value) => {
  blockOf(self)(value);
  return self;
});

method(YielderClass, "to_proc", 0, 0, (self) => {
  const forward: Block = (...values) => blockOf(self)(...values);
  return lambdaOf(forward);
});

singletonMethod(
  EnumeratorClass,
  "produce",
  0,
  many,
  withKeywords((_, values, block) => {
    if (!block) raise(ArgumentErrorClass, "no block given");
    const [size = new RFloat(Infinity)] = bindKeywords(popKeywords(values), keywordNames("size"), 0);
    if (values.length > 1) wrongArity(values.length, 0, 1);
    return new REnumerator(new RProducer(values[0], block), $each, [], sizeFrom(size));
  }),
);

method(ProducerClass, "each", 0, 0, ({ initial, successor }, block) => {
  const first = initial ?? successor();
  return untilStopIteration(() => {
    for (let value = first; ; value = successor(value)) (block ?? noBlock)(value);
  });
});
