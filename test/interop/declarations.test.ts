import { join } from "node:path";
import { expect, test } from "vitest";
import { buildInPlace, read } from "./project.ts";
import { typeProblems } from "./type-check.ts";

const library = `
require "js"
require_relative "shop"

class Symbol; def loud = upcase; end
class Error < StandardError; def name = 1; def code = 2; end

module Named
  def label(prefix, new, _, _) = prefix
  def empty? = true
end

class Basket < Shop::Cart
  include Named
  Inner = Class.new(Basket) { def deeper = 1 }
  attr_writer :note
  def initialize(size, colour:) = super()
  def title(style) = style
  def new = 1
  def +(other) = other
  def visit(limit = 1, order: :up) = yield(limit)
  private def secret = 1

  class << self
    def build(*sizes) = new(sizes.sum, colour: :red)
  end
end

module Tools
  module_function

  def half(number) = number / 2
end

def later(promise) = promise.await && "done"
def listen(target) = (target.addEventListener("load") { it.ready.await }; :listening)
def basket(size) = size > 0 ? Basket.new(size, colour: :red) : raise("empty")

class Loose
  %i[a b].each { |name| define_method(name) { name } }
end
`;

const client = `
import { Basket, Error as Failure, Loose, Tools, basket as makeBasket, later, listen } from "./library.js";
import { Shop, shape, delete as remove, "identical?" as isIdentical, FIRST } from "./shop.js";

const basket: Basket = new Basket(1, { colour: "red" });
const cart: Shop.Cart = Shop.Cart.new([1], { tax: 2 });
basket.note = "x";
basket.handler = cart.handler();
basket.visit((limit) => limit + 1);
basket.visit(1, { order: "down" }, (limit) => limit + 1);
basket.label(1, 2, 3, 4), basket["empty?"](), basket["+"](1), basket.kind(), basket.title(1), basket.new();
Basket.build(1, 2), Basket.call(1), new Basket.Inner(1, { colour: 1 }).deeper();
Tools.half(FIRST + 1), new Loose().a(), shape(1, 2, 3), remove(), isIdentical(1, 2);
for (const number of new Shop.Naturals()) number.toFixed();
const error: Error = new Failure("x");
class Gift extends Shop.Cart {}
new Gift().items(), new Shop.Point(1, 2).x(), error.message;

later(1).then(() => listen(1).length + makeBasket(1).title(1));

// @ts-expect-error A result that is proved to be a Basket
makeBasket(1).nothing();
// @ts-expect-error A promise
later(1).length;
// @ts-expect-error A required keyword
new Basket(1);
// @ts-expect-error An unknown keyword
new Shop.Cart([], { rate: 2 });
// @ts-expect-error Too few arguments
basket.title();
// @ts-expect-error Too many arguments
Tools.half(1, 2);
// @ts-expect-error A private method
basket.secret();
// @ts-expect-error A private section
cart.hidden();
// @ts-expect-error A private constant
Shop.SECRET;
`;

test("tsc --strict accepts the declarations, and checks calls against them", () => {
  const folder = buildInPlace(
    { "shop.rb": read("shop.rb"), "library.rb": library, "client.ts": client },
    { declarations: true },
  );
  expect(typeProblems(join(folder, "client.ts"))).toEqual([]);
});
