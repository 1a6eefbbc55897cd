# Imported lazily. It calls core methods that no other file does, on an object that another file made.
require "js"
require_relative "lib/tax"

def report(cart) = JS.import("./frame.js").frame(cart.prices.each_cons(2).map(&:minmax).inspect).to_s
