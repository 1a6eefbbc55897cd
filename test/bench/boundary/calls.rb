require "js"

class Scale
  def plus_one(number) = number + 1

  #: (Integer, :kg | :lb) -> Integer
  def weigh(number, unit) = unit == :kg ? number + 1 : number
end

def plus_one(number) = number + 1

def call_view(counter, times)
  view = JS.native(counter)
  (1..times).inject(0) { |total, _| view.plus_one(total) }
end

def call_object(counter, times)
  (1..times).inject(0.to_js) { |total, _| counter.plusOne(total) }.to_i
end
