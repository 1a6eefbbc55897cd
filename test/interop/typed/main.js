// Calls what has signatures, however the Ruby has been made importable.
import { deepEqual, equal, throws } from "node:assert/strict";
import { float, stringKeys, symbol } from "rubellite/values";
import { Box, NameBox } from "./lib/box.rb";
import { Money } from "./lib/money.rb";
import { isKnownRegion, Quote, RushQuote, Show, untyped } from "./quote.rb";

const quote = new Quote(2, { region: "eu", unit_price: 5 });
deepEqual([quote.total(), isKnownRegion("eu"), isKnownRegion("mars")], [12, true, false]);
quote.unitPrice = 3;
equal(untyped(quote).includes("@region=:eu, @unit_price=3.0"), true);
equal(quote.describe([{ sku: "a", weight: 1, note: "b" }], 2), '[[{sku: :a, weight: 1.0, note: "b"}], 2.0]');
equal(
  quote.label(() => "big"),
  ":big",
);
equal(untyped(quote.toMoney().with({ currency: "usd" })), "#<data Money cents=720, currency=:usd>");
equal(untyped(new Money(1, "eur")), "#<data Money cents=1, currency=:eur>");
deepEqual(
  [quote.nested(), new Quote(1, { region: "us" }).nested()],
  [new Map([[1, [new Map()]]]), new Map()],
);

// An override has the types of the method above it only if it says so.
const rush = new RushQuote("fast");
deepEqual([rush.describe([{ sku: "a" }]), rush.label(() => "a")], ['[{sku: "a"}]', "rush :a"]);

// From sig/
deepEqual([Box.ofWeight(2).show(), new Box(2).show(), new Box(2).tag("a")], ["2.0", "2", ":a"]);
equal(new NameBox("a").show(), ":a");
equal(Show.tree([1, [2, []]]), "[1.0, [2.0, []]]");

equal(Show.all("a", 1, "b", { key: 2, other: "c" }), "[[:a, 1.0, :b], {key: 2.0, other: :c}]");
equal(Show.all("a", undefined), "[[:a], {}]");
equal(Show.json({ user: { tags: [{ a: 1 }] } }), '{"user" => {"tags" => [{"a" => 1}]}}');
const cycle = {};
cycle.self = cycle;
equal(Show.data(cycle), '{"self" => {...}}');
equal(Show.optional({ a: -0 }), '{"a" => -0.0}');
equal(
  Show.apply((number) => number + 1),
  2,
);
equal(Show.moments(new Date(-1), new Date(2026, 0, 2, 23)), "1969-12-31 23:59:59.999 UTC Date 2026-01-02");
equal(Show.moments(new Date(0), "2026-03-04"), "1970-01-01 00:00:00 UTC Date 2026-03-04");
throws(() => Show.moments(new Date(NaN), "2026-03-04"), { name: "ArgumentError", message: "invalid date" });
throws(() => Show.moments(new Date(), "soon"), { name: "ArgumentError" });
equal(
  JSON.stringify(["0.1", 0.1, 2n, Show.triple(1)].map((amount) => Show.triple(amount))),
  '["0.3","0.3","6.0","9.0"]',
);
throws(() => Show.triple("much"), { name: "ArgumentError" });
deepEqual([Show.set(["a", "a"]), Show.set(new Set(["b"]))], ["Set[:a]", "Set[:b]"]);
deepEqual(
  ["auto", "other", 1, 1.5, null, float(1)].map((value) => Show.either(value)),
  [":auto", '"other"', "1", "1.5", "nil", "1.0"],
);
deepEqual([Show.overloaded(1, 1), Show.overloaded("a", "b")], ["1.0", ":b"]);
equal(Show.mixed({ id: 1, kind: "a" }), '{"id" => 1.0, kind: :a}');
equal(Show.currency("usd"), ":usd");

// What does not fit is left to the table.
deepEqual([Show.currency("yen"), Show.tree("a")], ['"yen"', '"a"']);
throws(() => Show.tree(), { name: "ArgumentError" });

// Without a signature
equal(untyped(["eu", 3, { a: 1 }]), '["eu", 3, {a: 1}]');
equal(
  untyped([symbol("eu"), float(3), stringKeys({ a: [{ b: symbol("c") }] })]),
  '[:eu, 3.0, {"a" => [{"b" => :c}]}]',
);

console.log("checked");
