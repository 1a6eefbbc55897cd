# Each line that this prints is "ok", unless a check fails.
require "js"

def later(value, delay = 0) = JS.import("node:timers/promises").setTimeout(delay, value)
def check(actual, expected) = puts(actual == expected ? "ok" : "#{caller[0]}: #{actual.inspect}")
def number(value, delay = 0) = later(value, delay).await.to_i

# Iterators wait for each element in turn.
seen = []
[9, 0].each { |delay| seen << number(delay, delay).await }
2.times { |index| seen << number(index).await }
{ a: 3 }.each { |_, value| seen << number(value).await }
for value in 4..5 do seen << number(value).await end
check seen, [9, 0, 0, 1, 3, 4, 5]
check [[1], [2, 3]].map { |row| row.map { number(it).await * 2 } }, [[2], [4, 6]]
check %w[a b].each_with_index.map { |text, index| text * number(index).await }, ["", "b"]
check (1..4).select { number(_1).await.even? }.sum { number(_1).await }, 6

# Jumps
check loop { break number(7).await }, 7
check [1, 2, 3].map { |value| next 0 if number(value).await == 2; value }, [1, 0, 3]

def search(log)
  3.times do |outer|
    loop do
      return outer if number(outer).await == 1
      break
    ensure
      log << number(outer).await
    end
  end
ensure
  log << :done
end
log = []
check [search(log).await, log], [1, [0, 1, :done]]

def twice = [yield, yield]
check twice { number(1).await }, [1, 1]

def pages
  [1, 2].each { |page| yield number(page).await }
end
log = []
pages { |page| log << number(page * 10).await }.await
check log, [10, 20]

# Methods and Procs give promises, and Ruby gets its own values back.
class Base
  def fetch(value, scale: 1) = { value: later(value).await.to_f * scale }
end

class Derived < Base
  def fetch(value) = [super(value, scale: 2).await, self]
end
derived = Derived.new
check derived.fetch(1).await, [{ value: 2.0 }, derived]
check JS.is_a?(derived.fetch(1), JS.global[:Promise]), true
check ->(value) { return number(value).await }.(3).await, 3
check JS.global[:Promise].all([number(1, 5), number(2)]).await.to_rb, [1, 2]
check later(1).then { |value| number(value).await + 1 }.await.to_i, 2

# Failures
Broken = Class.new(StandardError)
def broken(message, delay)
  raise Broken, message
rescue Broken
  later(0, delay).await
  raise "#{$!.message} again"
end

def outcome(promise)
  promise.await
rescue StandardError => error
  [error.class, error.message, error.cause&.message]
end
slow, fast = outcome(broken("slow", 10)), outcome(broken("fast", 0))
check $!, nil
check [slow.await, fast.await], [[RuntimeError, "slow again", "slow"], [RuntimeError, "fast again", "fast"]]
check outcome(JS.global[:Promise].reject("no")).await, [JS::Error, "no", nil]
check $!, nil

def orphan = later(0).then { return 1 }.await
check outcome(orphan).await.first, LocalJumpError

# Any method may take the block.
class Indirect
  def map(&block) = [block].first.call
end
check Indirect.new.map { number(1).await }, 1
check [3, 1, 2].sort { |one, other| number(one <=> other).await }, [1, 2, 3]
check "a1".gsub(/\d/) { number(2).await.to_s }, "a2"
check catch(:found) { [1, 2].each { throw :found, number(it).await } }, 1
check Fiber.new { Fiber.yield number(4).await }.resume, 4
check (/#{number(5).await}/).source, "5"

# Callbacks
def keep_first(first, *) = first
target = JS.global[:EventTarget].new
log = []
listener = proc { |event| log << event.type.to_s }
target.addEventListener("ping", &listener)
target.addEventListener("ping") { log << number(1).await }
target.dispatchEvent(JS.global[:Event].new("ping"))
target.removeEventListener("ping", listener)
target.dispatchEvent(JS.global[:Event].new("ping"))
check log, ["ping"]
later(0, 5).await while log.size < 3
check log, ["ping", 1, 1]
check [1].to_js.map(method(:keep_first)).to_rb, [1]
check [1, 2].to_js.forEach { |item| break item.to_i }, 1
check [1, 2].to_js.map(->(item) { item.to_i * 2 }).to_rb, [2, 4]
check [number(1), number(2)].map(&:await), [1, 2]
