require "js"

def script(code) = JS.native(JS.eval("return #{code}"))

def failure
  yield
rescue NoMethodError, TypeError, JS::Error => error
  "#{error.class}: #{error.message}"
end

puts "Values"
values = script("{ no: false, none: null, zero: 0, half: 0.5, text: 'a', big: 2n ** 64n, gone: undefined, inner: {} }")
p [values.no, values.none, values.zero, values.half, values.text, values.big, values.gone, values[:absent]]
p [values.inner, values.inner.equal?(values.inner), values.inner.is_a?(JS::Native), { values => 1 }[values]]
p [JS.native(JS::False), JS.native(JS::Undefined), JS.native(:a), values.to_js[:no].typeof, JS.native(values.to_js) == values]
p JS.native.JSON.stringify({ a: [1, nil], b: values.inner }), JS.native.Date.new(1500).to_time.utc
p JS.use("node:path").basename("/a/b.rb"), JS.native.Math.PI, JS.native.Number.safe_integer?(1)

puts "Names"
element = script(<<~JS)
  { textContent: "a", innerHTML: "b", snake_case: "c", isConnected: true, hash: "#d", send() { return "sent"; },
    hasChildNodes() { return 0; }, get fixed() { return 1; } }
JS
p [element.text_content, element.inner_html, element.snake_case, element.hash, element.send, element[:text_content]]
p [element.connected?, element.has_child_nodes?, element.child_nodes?, element.respond_to?(:inner_html), element.respond_to?(:other)]
element.inner_html = "e"
element.new_name = 1
element[:other_name] = 2
p element.to_h.slice(:innerHTML, :newName, :other_name)
puts failure { element.missing }, failure { element.text_content(1) }, failure { element.fixed = 2 }
error = (JS.native.BigInt(1.5) rescue $!)
p JS.native(error).name

puts "Iterables"
open, set_open = script("[false, (value) => !value]")
p [open ? "open" : "shut", set_open.call(false), set_open.(true), [true].map(&set_open)]
list = script("[3, null, 1]")
p [list.map { it.to_i * 2 }, list.compact.sort, list.size, list[-1], list.last, list.empty?, [*list], list.each.next, list.join("-")]
script("new Map([['a', 1]])").each { |key, value| p [key, value] }
p script("new Map([['a', 1]])").to_h, script("new Set([1, 2])").sum
closed = script("[]")
counter = script("function* (closed) { try { for (let n = 1; ; n++) yield n; } finally { closed.push(true); } }")
p counter.call(closed).lazy.select(&:even?).first(2), closed.to_a
form = script("Object.assign([1, 2], { nodeType: 1 })")
p [[form].flatten.size, form.count]
case script("{ userName: 'ada', tags: ['x', 'y'] }")
in { user_name: String => name, tags: [first, *] } then p [name, first]
end
p [list.is_a?(JS.native.Array), JS.native.Map === list, list.is_a?(Enumerable)]

puts "Callbacks"
target = JS.native.EventTarget.new
listener = ->(event) { p [event.type, event.bubbles, event.default_prevented?] }
target.add_event_listener("ping", listener)
target.dispatch_event(JS.native.Event.new("ping"))
target.remove_event_listener("ping", listener)
target.dispatch_event(JS.native.Event.new("ping"))
p script("({ run }) => String(run(null, 1))").call({ run: ->(value) { value } })
cart = Object.new
p script("(value) => value").call(cart).equal?(cart)
p JS.native.Promise.resolve(false).await, JS.native.Promise.resolve({ a: nil }).then { it.a }.await
