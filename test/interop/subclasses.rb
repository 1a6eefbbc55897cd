require "js"

Shape = JS.use("./shape.js").Shape

module Loud
  def shout = describe.upcase
end

class Square < Shape
  attr_accessor :colour
  self.settings = { corners: 4 }
  SIDES = 4

  def self.observed_attributes = %w[side]
  def self.create(name) = "Ruby's #{super}"

  def initialize(side)
    @side = side
    super("square")
    @made = name
  end

  def prepare = (self.is_prepared = @side)
  def area = @side**2
  def describe = "#{super}, #{colour || "plain"}"
  def label = "<#{super}>"
  def to_html(options, mark = "!") = "#{options.is_bold ? "b" : "i"}#{mark}"
  def grow(by: 1) = @side += by
  def reopen = open
  def wide? = area > 4
  def made = @made
  def parent_only = super
  private def secret = 1
end

class Cube < Square
  def area = super * 6
end

# Neither of these passes anything on itself.
class Quiet < Shape
  def initialize
    @ready = true
  end
end

class Bare < Shape
  def initialize
    super
    @ready = true
  end
end

class Late < Shape
  def initialize
    self.early = 1
    super
  end
end

class Signal2 < JS.global[:EventTarget]
  #: (Symbol) -> String
  def kind(name) = name.inspect
  def ring = dispatch_event(JS.native.Event.new("ring"))
end

def from_ruby
  square = Square.new(2)
  [square.describe, square[:name], square.respond_to?(:name), Square.count, Class.new(Shape).new("anonymous").name, square]
end

def add_later = Square.include(Loud)
def classify(value) = value.class.name
def extend_value(value) = Class.new(value.to_js)

JS.export_default Square
