import { join } from "node:path";
import { inspect, isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { buildInPlace, read } from "./project.ts";

const ruby = await import(join(buildInPlace({ "shop.rb": read("appearance.rb") }), "shop.js"));
const { Quote, Point, Money } = ruby;

const makers: Record<string, (number: number) => unknown> = {
  "an object": (number) => new Quote(number),
  "an object within another": (number) => new Quote([{ inner: new Quote(number) }]),
  "a Struct": (number) => new Point(number, 0),
  "a Data": (number) => new Money(number, "eur"),
  "a Time": (number) => ruby.time(number),
  "a Date": (number) => ruby.day(number),
  "a BigDecimal": (number) => ruby.decimal(`0.${number}`),
  "a Set": (number) => ruby.setOf([number]),
  "a Range": (number) => ruby.range(number),
  "a subclass of Array": (number) => new ruby.Stack([number]),
};

test.each(Object.keys(makers))("deep equality goes by the state of %s", (name) => {
  const make = makers[name];
  expect(make(1)).toEqual(make(1));
  expect(make(1)).toStrictEqual(make(1));
  expect(make(1)).not.toEqual(make(9));
  expect([isDeepStrictEqual(make(1), make(1)), isDeepStrictEqual(make(1), make(9))]).toEqual([true, false]);
});

test("deep equality sees classes, later changes and cycles", () => {
  expect(new Quote(1)).not.toEqual(new ruby.Twin(1));
  expect(ruby.lock()).not.toEqual(ruby.lock());
  expect(ruby.time(1)).toEqual(ruby.time(1, "+02:00"));
  const [first, second] = [new Quote(1), new Quote(1)];
  first.parent = first;
  expect(first).not.toEqual(second);
  second.parent = second;
  expect(first).toEqual(second);
  expect(isDeepStrictEqual(first, second)).toBe(true);
});

test("a failed comparison shows what differs", () => {
  expect(() => expect(new Quote(1)).toEqual(new Quote(9))).toThrow(
    expect.objectContaining({ message: expect.stringMatching(/count: 1.*count: 9/) }),
  );
});

test("JSON.stringify", () => {
  const values = [new Quote(2), new Point(1, [2]), new Money(5, "eur"), new ruby.Stack([1]), ruby.setOf([1])];
  expect(JSON.stringify(values)).toBe('[{"count":2},{"x":1,"y":[2]},{"cents":5,"currency":"eur"},[1],[1]]');
  expect(JSON.stringify([ruby.time(0), ruby.time(5000), ruby.decimal("1.50"), ruby.byNumber()])).toBe(
    '["1970-01-01T00:00:00.000Z","1970-01-01T00:00:00.000005Z","1.5",{"1":"2026-01-02","2":"2026-01-02T03:00:00.000+00:00"}]',
  );
  expect(JSON.stringify([new ruby.ByHash(), new ruby.ByText(), new ruby.ByValue()])).toBe(
    '[{"from":"to_h","at":"2026-01-02T00:00:00.000Z"},{"from":"to_json"},{"from":"as_json","options":{}}]',
  );
});

test("console.log shows the class and its state", () => {
  const quote = new Quote(new Point(1, ruby.day(2)));
  expect(inspect(quote)).toBe("Quote { count: Point { x: 1, y: Ruby Date '2026-01-02' } }");
  const cyclic = new Quote(1);
  cyclic.parent = cyclic;
  expect(inspect(cyclic, { depth: null })).toBe("Quote { count: 1, parent: Quote [Circular] }");
  expect(inspect(Quote.prototype)).not.toContain("count");
  expect(inspect(ruby.failure())).toMatch(/^.*RuntimeError.*: no\n {4}at /);
});

test("Struct and Data have to_h, and Data has with", () => {
  expect([new Point(1, 2).to_h(), new Point(1, 2).with]).toEqual([{ x: 1, y: 2 }, undefined]);
  expect(new Money(5, "eur").with({ cents: 6 }).toH()).toEqual({ cents: 6, currency: "eur" });
});

test("a method answers to its JavaScript spelling, unless that is taken", () => {
  const quote = new Quote(1);
  quote.unitPrice = 3;
  expect([quote.unitPrice(), quote.unit_price(), quote.isTooHeavy(), quote.hasItems()]).toEqual([
    3,
    3,
    false,
    true,
  ]);
  expect([quote.add(1), quote.line2(), quote.firstName(), quote.hiddenCost]).toEqual([
    2,
    "second",
    "camel",
    undefined,
  ]);
});
