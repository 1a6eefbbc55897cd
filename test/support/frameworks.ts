// Small projects for the tools that only the install tests fetch. Their configurations come from the manual.
import { codeBlocksOf, filesIn } from "./pages.ts";

const configurations = filesIn(codeBlocksOf("docs/bundlers.md"));

export const frameworkProject = {
  "next.config.mjs": configurations["next.config.mjs"],
  "jest.config.mjs": configurations["jest.config.mjs"],
  "lib/tax.rb": "TAX = 2",
  "lib/cart.rb": `require_relative "tax"
class Cart
  def initialize = @prices = []
  def add(price:) = @prices << price * TAX
  def label = "Total: #{@prices.sum}"
  def first! = @prices.each.next
end`,
  "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>;",
  "app/page.js": `import { Cart } from "../lib/cart.rb";
import { Label } from "./label.js";
export default function Page() {
  const cart = new Cart();
  cart.add({ price: 21 });
  return <><p>{cart.label()}</p><Label /></>;
}`,
  "app/label.js": `"use client";
import { Cart } from "../lib/cart.rb";
export const Label = () => <p>{new Cart().label()}</p>;`,
  "cart.test.cjs": `const { Cart } = require("./lib/cart.rb");
test("values belong to the test's own context", () => {
  const cart = new Cart();
  expect(() => cart["first!"]()).toThrow(Error);
  expect(cart.add({ price: 3 })).toStrictEqual([6]);
  expect(cart["first!"]()).toBe(6);
});`,
};
