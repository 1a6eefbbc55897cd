class Box
  attr_reader :content

  def initialize(content) = @content = content
  def self.of_weight(weight) = new(weight)
  def each = yield(content)
  def show = content.inspect
  def tag(name) = name.inspect
end

class NameBox < Box
end
