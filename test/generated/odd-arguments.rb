# Calls every method of the core's classes with arguments that it does not expect, on ordinary receivers and on
# ones that were only allocated. Prints each call that lets an error of JavaScript's through, then a count.
$VERBOSE = nil

RECEIVERS = [
  -> { [3, "a", [1, 2], nil] }, -> { { a: 1, "b" => [2] } }, -> { +"héllo" }, -> { :name }, -> { 7 }, -> { 2.5 },
  -> { 3r / 2 }, -> { 2i }, -> { 1..4 }, -> { /(?<a>l)(o)?/.dup }, -> { /(?<a>l)(?<b>z)?/.match("hello") },
  -> { proc { it } }, -> { 1.method(:+) }, -> { Set[1, 2] }, -> { Struct.new(:a, :b).new(1, 2) },
  -> { Data.define(:a).new(1) }, -> { Time.at(1000).utc }, -> { [1, 2].each }, -> { [1, 2].lazy },
  -> { NameError.new("x") }, -> { Module.new }, -> { Random.new(1) }, -> { Encoding::UTF_8 }
].freeze

ODDITIES = [
  -> {}, -> { -1 }, -> { 2**70 }, -> { Float::NAN }, -> { +"a" }, -> { [[1], 2] }, -> { { a: 1 } },
  -> { BasicObject.new }, -> { Regexp.allocate }, -> { Range.allocate }
].freeze
LISTS = [[], *ODDITIES.zip, *ODDITIES.values_at(0, 1, 4).repeated_permutation(2)].freeze

# These read files, or run text as code.
LEFT_OUT = %i[autoload class_eval module_eval].freeze

def leak(receiver, name, values)
  turns = 0
  [receiver.__send__(name, *values) { |first| (turns += 1) < 20 ? first : break }].inspect
  nil
rescue Exception => error
  error.message if error.instance_of?(StandardError)
end

calls = 0
RECEIVERS.each do |make|
  kind = make.call.class
  allocates = (kind.allocate && true rescue false)
  names = make.call.methods - Object.instance_methods - LEFT_OUT + %i[initialize initialize_copy dup hash inspect]
  [make, *(-> { kind.allocate } if allocates)].product(names, LISTS) do |receiver, name, list|
    calls += 1
    message = leak(receiver.call, name, list.map(&:call))
    puts "#{kind}##{name}: #{message}" if message
  end
end
puts "#{calls} calls"
