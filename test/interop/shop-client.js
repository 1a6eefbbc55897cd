// Imports what shop.rb has been built into.
import { deepEqual, doesNotMatch, equal, match, ok, throws } from "node:assert/strict";
import * as ruby from "./shop.js";

const { Shop, show, same, shape } = ruby;
const { Cart } = Shop;

// Exports
deepEqual([ruby.FIRST, ruby.SECOND, ruby.NEVER, ruby.delete()], [1, 2, undefined, "reserved"]);
deepEqual(
  [Shop.RATES, Shop.SECRET, Shop.String],
  [{ tea: 0.5, "two words": [1, null] }, undefined, undefined],
);

// Values
equal(
  show([
    null,
    undefined,
    true,
    2,
    -0,
    2.5,
    1e20,
    NaN,
    5n,
    2n ** 64n,
    "a\ud800",
    { a: [] },
    new Map([[[1], "b"]]),
  ]),
  '[nil, nil, true, 2, 0, 2.5, 1.0e+20, NaN, 5, 18446744073709551616, "a\ufffd", {a: []}, {[1] => "b"}]',
);
deepEqual(ruby.samples(), [
  null,
  2,
  2n ** 53n,
  2 ** 53 - 1,
  "name",
  "é\ufffd",
  new Map([[1, 2]]),
  { ["__proto__"]: 1 },
]);
const cycle = [];
cycle.push(cycle);
const copy = same(cycle);
ok(copy !== cycle && copy[0] === copy);
ok(ruby["identical?"](cycle, cycle));
ok(Array.isArray(same(ruby.nested(100_000))));

// Identity and mutation
const items = ["a"];
const cart = new Cart(items, { tax: 2 });
for (const value of [cart, Cart, Shop, new Date(), ruby.adder(), Math.abs, Symbol.iterator])
  equal(same(value), value);
equal(cart.add("B"), cart);
cart.items().push("lost");
deepEqual([items, cart.items()], [["a"], ["a", "B"]]);

// Arguments
deepEqual(shape(), [":none", 0, "none", null]);
deepEqual(
  shape(1, 2, { key: 3 }, (number) => number * 2),
  ["1", 1, 3, 4],
);
deepEqual(shape(undefined), [":none", 0, "none", null]);
deepEqual(shape({ key: 3 }, undefined), ["{key: 3}", 0, "none", null]);
deepEqual(shape({}), [":none", 0, "none", null]);
equal(show({}), "{}");
equal(same(Cart), Cart);
throws(() => shape({ other: 1 }), { name: "ArgumentError", message: "unknown keyword: :other" });
throws(() => show(), { message: "wrong number of arguments (given 0, expected 1)" });
equal(same(undefined), null);
deepEqual(ruby.search({ limit: 1 }), [{ limit: 1 }, 10]);
deepEqual(ruby.search(undefined, { limit: 1 }), [null, 1]);
equal(new Shop.Button((number) => number + 1).press(), 2);
equal(ruby.adder()(1, 2, { scale: 2 }), 6);

// Handles
deepEqual(
  [cart.title(), cart.tax(), cart.kind(), `${cart}`, cart.count_text()],
  ["A b", 2, "Shop::Cart", "cart of 2", "cart of 2"],
);
deepEqual([cart.hidden, cart.send, cart.instance_variables, cart.then], Array(4).fill(undefined));
ok(cart instanceof Shop.Base && Cart.new() instanceof Cart && cart.constructor === Cart);
deepEqual([Cart.name, Cart.call(1)], ["Shop::Cart", ["called", 1]]);
for (const value of [Math.abs, null, { a: 1 }]) {
  cart.handler = value;
  deepEqual(cart.handler(), value);
}
const point = new Shop.Point(1, 2);
point.x = 3;
deepEqual(
  [point.x(), [...point], new Shop.Money({ cents: 5 }).cents(), new Shop.Stack([1, 2]).top()],
  [3, [3, 2], 5, 2],
);
const anything = await Promise.resolve(new Shop.Anything());
deepEqual(anything.whatever(1), ["whatever", [1]]);
class Gift extends Cart {
  title() {
    return `${super.title()}!`;
  }
}
equal(new Gift(["a"]).title(), "A!");

// Iteration
const [one, two] = new Shop.Naturals();
deepEqual([one, two, Shop.log()], [1, 2, ["closed"]]);
const [range, set, [even, next], pairs] = ruby.sequences();
deepEqual([[...range], [...set], even, next, [...pairs]], [[1, 2, 3], [4], 2, 4, [["a", 1]]]);
equal(cart[Symbol.iterator], undefined);

// Exceptions and jumps
throws(ruby.refuse, (error) => {
  ok(error instanceof Error && error instanceof ruby.Refused);
  deepEqual([error.name, error.message, error.cause.name], ["Refused", "no", "ArgumentError"]);
  match(error.stack, /^Refused: no\n {4}at Object#refuse \(shop\.rb:\d+:1\)\n/);
  doesNotMatch(error.stack, /_rubellite/);
  return true;
});
equal(ruby.current_error(), "nil");
const failure = new TypeError("bad");
const fail = () => {
  throw failure;
};
deepEqual(ruby.rescuing(fail), ["JS::Error", "TypeError: bad"]);
deepEqual(
  ruby.rescuing(() => ruby.refuse()),
  ["Refused", "no"],
);
throws(
  () => ruby.passing(fail),
  (error) => error === failure,
);
equal(Shop.log().at(-1), "passed");
equal(
  ruby.leave_early((leave) => leave()),
  "left",
);

console.log("checked");
