// Drawing elements at random, with the same draws as Ruby makes, so that a seed gives the same result.
import { checkArity } from "../../control/arguments.ts";
import { bindKeywords, keywordNames } from "../../control/keyword-parameters.ts";
import { popKeywords } from "../../control/keywords.ts";
import { many, method, withKeywords } from "../../dispatch/define.ts";
import type { Value } from "../../dispatch/model.ts";
import { ArrayClass, RArray } from "../../values/array.ts";
import { raise, RuntimeErrorClass } from "../../values/exception.ts";
import { randomIndex } from "../random/random.ts";
import { elementAt, toCount, writable } from "./elements.ts";

/** Takes the `random:` keyword off `values`, of which there may then be at most `maximum`. */
function popGenerator(values: Value[], maximum: number): Value | undefined {
  const keywords = popKeywords(values);
  checkArity(values.length, 0, maximum);
  return keywords && bindKeywords(keywords, keywordNames("random"), 0)[0];
}

function shuffle(self: RArray, generator: Value | undefined): RArray {
  const items = writable(self);
  const { length } = items;
  for (let last = length - 1; last > 0; last--) {
    const chosen = randomIndex(last + 1, generator);
    if (self.items.length !== length) raise(RuntimeErrorClass, "modified during shuffle");
    const element = items[last];
    items[last] = items[chosen];
    items[chosen] = element;
  }
  return self;
}

method(
  ArrayClass,
  "shuffle!",
  0,
  many,
  withKeywords((self, values) => shuffle(self, popGenerator(values, 0))),
);

method(
  ArrayClass,
  "shuffle",
  0,
  many,
  withKeywords((self, values) => shuffle(new RArray(self.items.slice()), popGenerator(values, 0))),
);

/** Each draw counts among the elements that are not yet taken. */
function sampleFew(self: RArray, count: number, generator: Value | undefined): Value[] {
  const { length } = self.items;
  const taken: number[] = [];
  return Array.from({ length: count }, () => {
    let index = randomIndex(length - taken.length, generator);
    let place = 0;
    for (; place < taken.length && index >= taken[place]; place++) index++;
    taken.splice(place, 0, index);
    return elementAt(self, index);
  });
}

/** The first steps of a shuffle, which remembers its swaps and so needs no copy. */
function sampleMany(self: RArray, count: number, generator: Value | undefined): Value[] {
  const { length } = self.items;
  const moved = new Map<number, number>();
  return Array.from({ length: count }, (_, place) => {
    const drawn = place + randomIndex(length - place, generator);
    const index = moved.get(drawn) ?? drawn;
    moved.set(drawn, moved.get(place) ?? place);
    return elementAt(self, index);
  });
}

method(
  ArrayClass,
  "sample",
  0,
  many,
  withKeywords((self, values) => {
    const generator = popGenerator(values, 1);
    if (values.length === 0) return elementAt(self, randomIndex(self.items.length, generator));
    const count = Math.min(toCount(values[0], "negative sample number"), self.items.length);
    return new RArray((count <= 10 ? sampleFew : sampleMany)(self, count, generator));
  }),
);
