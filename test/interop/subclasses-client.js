// Imports what subclasses.rb has been built into.
import { deepEqual, equal, notDeepEqual, ok, throws } from "node:assert/strict";
import { Shape } from "./shape.js";
import Default, * as ruby from "./subclasses.js";

const { Square, Cube } = ruby;
equal(Default, Square);
equal(Object.getPrototypeOf(Square), Shape);

// Construction
const square = new Square(3, "ignored");
ok(square instanceof Shape && square instanceof Square && square.constructor === Square);
deepEqual([square.name, square.made(), square.isPrepared], ["square", "square", 3]);
deepEqual([new ruby.Quiet("a").name, new ruby.Bare("b").name], ["a", "b"]);
throws(() => new ruby.Late("c"), { message: /super must come before/ });
notDeepEqual(new ruby.Signal2(), square);
const [description, name, responds, count, anonymous, made] = ruby.fromRuby();
deepEqual(
  [description, name, responds, count, anonymous],
  ["square of 4, plain", "square", true, 5, "anonymous"],
);
ok(made instanceof Square);
equal(ruby.classify(made), "Square");

// Methods, accessors and super
square.colour = "red";
deepEqual([square.describe(), square.colour, square.label], ["square of 9, red", "red", "<label>"]);
deepEqual(
  [square.toHTML({ isBold: false }, undefined), square.grow({ by: 2 }), square.isWide()],
  ["i!", 5, true],
);
deepEqual(
  [square.reopen(), square.secret, new Cube(1).describe()],
  ["opened", undefined, "square of 6, plain"],
);
throws(() => square.parentOnly(), { message: /super: no superclass method 'parent_only'/ });
throws(() => Square.prototype.area.call({}), TypeError);
ruby.addLater();
equal(square.shout(), "SQUARE OF 25, RED");

// Static members
deepEqual([Square.observedAttributes, Square.settings, Cube.SIDES], [["side"], { corners: 4 }, 4]);
equal(Cube.create("x"), "Ruby's Cube x");

class Tile extends Square {
  #finish = "glazed";
  describe() {
    return `${this.#finish} ${super.describe()}`;
  }
}
deepEqual([new Tile(1).describe(), Tile.observedAttributes], ["glazed square of 1, plain", ["side"]]);

// A class of the host's, given in the style of the js gem
const signal = new ruby.Signal2();
let rings = 0;
signal.addEventListener("ring", (event) => (rings += event.target === signal));
deepEqual([signal.ring(), rings, signal.kind("a")], [true, 1, ":a"]);

throws(() => ruby.extendValue(Tile), { name: "NotImplementedError" });
throws(() => ruby.extendValue(null), { message: "superclass must be a JavaScript class (given null)" });

console.log("checked");
