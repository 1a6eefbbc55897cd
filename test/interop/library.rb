# What Rubellite shares with ruby.wasm's js gem, which recorded library.out.
require "js"

def failure
  yield
rescue StandardError => error
  error.class
end

object = JS.eval(<<~JS)
  return {
    count: 1, text: "12x", ratio: 1.5, nothing: null, list: [1, 2],
    one() { return this.count }, boom() { throw new TypeError("bad") },
  };
JS
p object, object[:count], object["text"], object[:nothing], object[:absent], object[:list][1]
p %i[count text ratio nothing absent].map { |name| [object[name].typeof, object[name].to_i, object[name].to_f] }
p object[:count] == 1, object[:count] == "1", object[:count].strictly_eql?(1.to_js), object[:count].strictly_eql?("1".to_js)
p object[:nothing] == JS::Null, object[:absent] == JS::Undefined, object[:nothing].nil?, true.to_js == JS::True
p object.one, object.one?, object.call(:one), object.respond_to?(:one), object.respond_to?(:absent), object.is_a?(JS::Object)
object[:count] = { deep: ["a", 2.5] }
puts JS.global[:JSON].stringify(object[:count])
p failure { object.boom }, failure { object.absent }, failure { object[:absent][:deeper] }
p object[:list].to_a.map(&:to_i), object[:list].map { |item, index| item.to_i * index.to_i }
p JS.global[:Math][:max].apply(1, 2), JS.global[:URL].new("http://example.com/a")[:pathname].to_s
p JS.is_a?(object[:list], JS.global[:Array]), JS.is_a?(object, JS.global[:Array])
p ->(number) { number.to_i + 1 }.to_js.apply(1), "#{object[:text]}!"
