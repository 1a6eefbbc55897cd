// How to make a value of each type. A form of the shape `<receiver>.name(arguments) {parameters -> result}` is a call,
// which routes.ts can spell in other ways. `<v>` and `<w>` are new variables.
// Nothing here may depend on addresses, on the C library's `qsort` or `pow`, or on the width of a `long`.

/** The first is the simplest. */
export const literals: Record<string, string[]> = {
  int: ["1", "0", "2", "7", "-3", "12", "255", "1000", "9007199254740993", "(2**64)"],
  small: ["1", "2", "3"],
  float: ["1.5", "0.1", "-2.25", "100.0", "1e20"],
  number: ["2", "2.5", "3r", "(1 / 3r)", "Complex(1, 2)", "(2**70)"],
  str: ['"a"', '"hello world"', '"Ruby 4.0"', '""', '"  pad "', '"12"', '"a,b,c"', '"größe"', '"x\\ny"'],
  word: ['"a"', '"l"', '"o"', '","', '"lo"'],
  pattern: ["/l/", "/[aeiou]/", "/(\\w)(\\w)/", "/\\d+/", "/(?<first_one>.)o/i", "/\\s*,\\s*/"],
  sym: [":a", ":b", ":size", ":upcase", ':"two words"'],
  bool: ["true", "false"],
  ints: ["[1, 2]", "[3, 1, 2]", "[5]", "[4, 4, -1, 10]"],
  strs: ['["a"]', "%w[pear fig apple]", '["b", "A", "b"]'],
  pairs: ["[[1, 2]]", "[[1, 2], [3, 4]]"],
  hash: ["({ a: 1 })", "({ a: 1, b: 2 })", "({ b: 5, size: 0, c: -1 })"],
  range: ["(1..2)", "(0...4)", "(2..5)"],
  set: ["Set[1]", "Set[3, 1, 2]"],
  enum: ["[1, 2].each", "3.times", "(1..4).each"],
  newints: ["[1, 2]", "[3, 1, 2]"],
  newstr: ['"a".dup', '"hello".dup'],
  newhash: ["({ a: 1 })", "Hash.new(0)"],
  record: ["Point.new(1, 2)", "Size.new(x: 3, y: 4)"],
  time: ["Time.utc(2020, 2, 29)", "Time.at(86_400).utc"],
  error: ['RuntimeError.new("no")', "KeyError.new", "Failure.new(3)"],
  any: ["nil"],
};

function forms(text: string): string[] {
  return text.trim().split(/\s*(?:\n| ¦ )\s*/);
}

export const operations: Record<string, string[]> = {
  int: forms(`
    <int>.+(<int>) ¦ <int>.-(<int>) ¦ <int>.*(<int>) ¦ <int>./(<small>) ¦ <int>.%(<small>) ¦ <int>.**(<small>)
    (<int> + <int>) ¦ (<int> - <int>) ¦ (<int> * <int>) ¦ (<int> / <int>) ¦ (<int> & <int>) ¦ (<int> ^ <int>) ¦ (<int> << <small>)
    <int>.abs ¦ <int>.succ ¦ <int>.pred ¦ <int>.-@ ¦ <int>.bit_length ¦ <int>.gcd(<int>) ¦ <int>.lcm(<small>) ¦ <int>.clamp(0, 9)
    <int>.pow(<small>, 7) ¦ <int>.round(-1) ¦ <int>.<=>(<number>) ¦ <int>.ceildiv(<small>) ¦ Integer.sqrt(<int>.abs) ¦ Integer(<int>.to_s)
    <float>.round ¦ <float>.floor ¦ <float>.ceil ¦ <float>.to_i ¦ <float>.truncate ¦ <int>.to_r.numerator
    <str>.length ¦ <str>.size ¦ <str>.bytesize ¦ <str>.to_i ¦ <str>.count(<word>) ¦ <str>.sum ¦ <word>.ord ¦ <str>.hex ¦ <sym>.length
    <str>.<=>(<str>) ¦ (<str>.index(<pattern>) || -1) ¦ (<str> =~ <pattern>).to_i
    <ints>.size ¦ <ints>.sum ¦ <ints>.sum {int -> int} ¦ <ints>.count {int -> bool} ¦ <ints>.fetch(0, <int>) ¦ <ints>.fetch(9) {int -> int}
    <ints>.inject(0, <operator>) ¦ <ints>.reduce(1) {int int -> int} ¦ <ints>.inject(<operator>).to_i ¦ <ints>.inject(0, &<operator>)
    <ints>.min.to_i ¦ (<ints>.max || 0) ¦ <ints>[0].to_i ¦ <ints>.last.to_i ¦ <strs>.count(<str>) ¦ <pairs>.dig(0, 1).to_i
    <hash>.size ¦ <hash>.fetch(<sym>, <int>) ¦ <hash>.fetch(<sym>) {sym -> int} ¦ <hash>[:a].to_i ¦ <hash>.count {sym int -> bool}
    <range>.sum ¦ <range>.size ¦ <range>.first ¦ <range>.end ¦ <range>.inject {int int -> int} ¦ <set>.size ¦ <set>.sum
    <enum>.count ¦ <enum>.next ¦ <enum>.peek ¦ <enum>.sum ¦ <record>.x ¦ <record>.y ¦ <time>.year ¦ <time>.yday ¦ <time>.to_i
    (<bool> ? <int> : <int>) ¦ (<v> = <int>; <small>.times { <v> += <int> }; <v>) ¦ (<v> = 0; <v> += 1 while <v> < <small>; <v>)
    (<v> = 0; for <w> in <ints> do <v> += <w> end; <v>) ¦ <ints>.each { |<v>| break <v> if <bool> }.then { |<w>| Array(<w>).size }
    (case <any> when Integer then 1 when String, Symbol then 2 when 1.0..9.0 then 3 when Enumerable then 4 else 5 end)
    (case <any>; in [Integer => <v>, *] then <v>; in { a: Integer => <w> } then <w>; in /l/ | nil then 0 else -1 end)
    (case <record>; in { x: <v>, y: 0.. } then <v> else 0 end) ¦ <sized>.size ¦ <sized>.length
  `),
  float: forms(`
    <float>.+(<float>) ¦ <float>.*(<int>) ¦ <float>./(<small>) ¦ (<float> - <int>) ¦ (<int> * <float>) ¦ <float>.abs ¦ <float>.round(<small>)
    <int>.to_f ¦ <int>.fdiv(<small>) ¦ <str>.to_f ¦ Math.sqrt(<small>) ¦ Float(<int>) ¦ <float>.%(<small>) ¦ <ints>.sum(0.0) ¦ <float>.floor(1)
  `),
  number: forms(`
    <int> ¦ <float> ¦ <number>.+(<number>) ¦ <number>.*(<number>) ¦ (<number> - <number>) ¦ <number>.abs2 ¦ <int>.to_r ¦ <int>.quo(<small>)
    Rational(<int>, <small>) ¦ <float>.rationalize(0.01r) ¦ <int>.to_c ¦ [<number>, <number>].sum ¦ <small>.**(-2) ¦ <str>.to_r ¦ <number>.real
  `),
  str: forms(`
    <str>.upcase ¦ <str>.downcase ¦ <str>.capitalize ¦ <str>.swapcase ¦ <str>.reverse ¦ <str>.strip ¦ <str>.lstrip ¦ <str>.chop ¦ <str>.chomp
    <str>.succ ¦ <str>.squeeze ¦ <str>.+(<str>) ¦ <str>.*(<small>) ¦ <str>.center(9, <word>) ¦ <str>.ljust(<small>) ¦ <str>.rjust(7, <word>)
    <str>.tr("a-l", <word>) ¦ <str>.delete(<word>) ¦ <str>.delete_prefix(<word>) ¦ <str>.dump ¦ <str>.slice(0, <small>) ¦ <str>.[](0..<small>)
    <str>.sub(<word>, <word>) ¦ <str>.gsub(<pattern>, <word>) ¦ <str>.gsub(<pattern>) {str -> str} ¦ <str>.gsub(<word>, { "l" => <int> })
    <str>.sub(<pattern>) { $&.upcase + $~.pre_match } ¦ <str>[<pattern>].to_s ¦ <str>.match(<pattern>).to_a.join ¦ <str>.unicode_normalize(:nfd)
    <str>.encode("utf-16le").encode("utf-8") ¦ <str>.encoding.name ¦ <str>.b.inspect ¦ <str>.unpack1("H*") ¦ <pattern>.source ¦ Regexp.escape(<str>)
    <newstr>.<<(<str>) ¦ <newstr>.concat(<str>, <word>) ¦ <newstr>.insert(0, <str>) ¦ <newstr>.prepend(<str>) ¦ <newstr>.replace(<str>)
    "#{<any>}" ¦ "<#{<any>}|#{<number>}>" ¦ <any>.to_s ¦ <any>.inspect ¦ <any>.class.name ¦ String(<any>) ¦ <int>.to_s(2) ¦ <float>.to_s
    format("%05d %s", <int>, <any>) ¦ format("%.2f %p", <float>, <any>) ¦ ("%x-%-4s|" % [<int>, <sym>]) ¦ format("%{a}", { a: <any> })
    <sym>.to_s ¦ <sym>.name ¦ <strs>.join(<word>) ¦ <ints>.join ¦ [<any>, [<any>]].join("-") ¦ <strs>.max.to_s ¦ <strs>.sum("") ¦ (<ints> * ",")
    <strs>.inject("", :+) ¦ [<small>].pack("U") ¦ (64 + <small>).chr ¦ <time>.strftime("%F %a") ¦ <error>.message ¦ (<bool> ? <str> : <str>)
    (begin; raise <error>; rescue => <v>; <v>.message; end) ¦ (begin; <hash>.fetch(:none).to_s; rescue KeyError => <v>; <v>.key.to_s; end)
    (begin; <any>.absent; rescue NoMethodError => <v>; <v>.name.to_s + <v>.receiver.inspect; end) ¦ JSON.generate([<ints>, <hash>, <str>, <float>])
    (begin; <str>.dup.freeze << "x"; rescue FrozenError => <v>; <v>.message; end) ¦ <hash>.to_json
  `),
  pattern: forms(`Regexp.new(<word>) ¦ Regexp.union(<word>, <word>) ¦ /#{<word>}+/`),
  sym: forms(
    `<str>.to_sym ¦ <sym>.upcase ¦ <sym>.succ ¦ :"k#{<small>}" ¦ (<hash>.keys.first || :none) ¦ <record>.to_h.keys.last`,
  ),
  bool: forms(`
    <int>.even? ¦ <int>.odd? ¦ <int>.zero? ¦ <int>.positive? ¦ <int>.>(<int>) ¦ (<int> < <float>) ¦ <int>.between?(0, 5) ¦ <float>.nan?
    <any>.==(<any>) ¦ (<any> != <any>) ¦ <any>.eql?(<any>) ¦ <any>.nil? ¦ <any>.is_a?(<module>) ¦ (<module> === <any>) ¦ <any>.respond_to?(<query>)
    <module>.method_defined?(<query>) ¦ <any>.class.include?(Comparable) ¦ (!<bool>) ¦ (<bool> && <bool>) ¦ <bool>.^(<bool>) ¦ <number>.integer?
    <str>.empty? ¦ <str>.include?(<word>) ¦ <str>.start_with?(<word>) ¦ <str>.end_with?(<word>) ¦ <str>.match?(<pattern>) ¦ <str>.<(<str>)
    <str>.casecmp?(<str>) ¦ <str>.between?("a", "m") ¦ <sym>.>=(<sym>) ¦ <time>.>(<time>) ¦ <sized>.empty? ¦ <record>.==(<record>)
    <ints>.include?(<int>) ¦ <ints>.any? {int -> bool} ¦ <ints>.all?(<module>) ¦ <strs>.none?(<pattern>) ¦ <ints>.one? {int -> bool}
    <hash>.key?(<sym>) ¦ <hash>.value?(<int>) ¦ <hash>.<=(<hash>) ¦ <range>.cover?(<int>) ¦ <range>.===(<float>) ¦ <set>.subset?(<set>)
    ({ <any> => 1 }).key?(<any>) ¦ [<any>].include?(<any>) ¦ (<any> in Integer | [_, _] | { a: 1 })
  `),
  ints: forms(`
    [<int>, <int>] ¦ [*<ints>, <int>] ¦ [*<range>] ¦ Array(<range>) ¦ Array.new(<small>) {int -> int} ¦ <ints>.map {int -> int}
    <ints>.select {int -> bool} ¦ <ints>.reject {int -> bool} ¦ <ints>.flat_map {int -> ints} ¦ <ints>.filter_map {int -> int} ¦ <ints>.each {int -> any}
    <ints>.take_while {int -> bool} ¦ <ints>.drop_while {int -> bool} ¦ <ints>.uniq {int -> bool} ¦ <ints>.sort ¦ <ints>.sort_by(&:-@)
    <ints>.sort { |<v>, <w>| <w> <=> <v> } ¦ <ints>.reverse ¦ <ints>.rotate(<small>) ¦ <ints>.uniq ¦ <ints>.first(<small>) ¦ <ints>.drop(<small>)
    <ints>.max(2) ¦ <ints>.minmax.compact ¦ <ints>.+(<ints>) ¦ <ints>.-(<ints>) ¦ <ints>.&(<ints>) ¦ <ints>.|(<ints>) ¦ <ints>.grep(<range>)
    <ints>.each_with_index.map { |<v>, <w>| <v> * <w> } ¦ <ints>.map.with_index(1) { |<v>, <w>| <v> + <w> } ¦ <ints>.lazy.map(&:succ).first(2)
    <ints>.each_with_object([]) { |<v>, <w>| <w>.unshift(<v>) } ¦ <ints>.cycle.take(3) ¦ <pairs>.flatten ¦ <pairs>.map {int int -> int}
    <newints>.push(<int>) ¦ <newints>.<<(<int>) ¦ <newints>.unshift(<int>) ¦ <newints>.concat(<ints>) ¦ <newints>.map! {int -> int}
    <newints>.fill(<int>) ¦ <newints>.sort! ¦ <newints>.delete_if {int -> bool} ¦ <newints>.insert(0, <int>) ¦ <newints>.pop(<small>)
    <str>.bytes ¦ <str>.codepoints ¦ <str>.unpack("C*") ¦ <small>.digits ¦ <int>.divmod(<small>) ¦ <strs>.map {str -> int} ¦ <hash>.values
    <hash>.map {sym int -> int} ¦ <range>.to_a ¦ <range>.map {int -> int} ¦ <range>.step(2).to_a ¦ <set>.to_a ¦ <set>.sort ¦ <enum>.to_a
    <enum>.first(2) ¦ <enum>.select {int -> bool} ¦ <record>.to_h.values ¦ <record>.deconstruct ¦ JSON.parse(<ints>.inspect)
  `),
  strs: forms(`
    [<str>, <str>] ¦ <str>.chars ¦ <str>.lines ¦ <str>.split ¦ <str>.split(<word>) ¦ <str>.split(<pattern>) ¦ <str>.partition(<word>)
    <str>.scan(<pattern>).flatten ¦ <str>.each_char.to_a ¦ <str>.grapheme_clusters ¦ <strs>.sort ¦ <strs>.map {str -> str} ¦ <strs>.grep(<pattern>)
    <ints>.map {int -> str} ¦ <strs>.uniq ¦ <strs>.select {str -> bool} ¦ <strs>.sort_by { |<v>| [<v>.size, <v>] } ¦ <hash>.keys.map(&:to_s) ¦ ("a".."d").to_a
  `),
  pairs: forms(`
    <ints>.each_cons(2).to_a ¦ <ints>.each_with_index.to_a ¦ <ints>.product([0]) ¦ <ints>.first(3).combination(2).to_a ¦ <ints>.tally.to_a
    <pairs>.sort ¦ <pairs>.map(&:reverse) ¦ <pairs>.to_h.to_a ¦ <pairs>.uniq ¦ <ints>.zip(1..) ¦ <pairs>.select {int int -> bool}
  `),
  hash: forms(`
    ({ <sym> => <int>, b: <int> }) ¦ ({ **<hash>, c: <int> }) ¦ <hash>.merge(<hash>) ¦ <hash>.merge(<hash>) {sym int int -> int} ¦ <hash>.invert.invert
    <hash>.transform_values {int -> int} ¦ <hash>.transform_keys {sym -> sym} ¦ <hash>.select {sym int -> bool} ¦ <hash>.reject {sym int -> bool}
    <hash>.slice(:a, <sym>) ¦ <hash>.except(<sym>) ¦ <hash>.sort.to_h ¦ <hash>.each {sym int -> any} ¦ <strs>.map(&:to_sym).tally ¦ <record>.to_h
    <strs>.to_h { |<v>| [<v>.to_sym, <int>] } ¦ <newhash>.update(<hash>) ¦ <newhash>.tap { |<v>| <v>[<sym>] = <int> } ¦ Hash[[[<sym>, <int>]]]
  `),
  range: forms(`(0..<small>) ¦ (<small>...5) ¦ Range.new(1, <small>)`),
  set: forms(
    `<ints>.to_set ¦ Set.new(<range>) ¦ <set>.|(<ints>) ¦ <set>.&(<set>) ¦ <set>.dup.add(<int>) ¦ <set>.-(<ints>)`,
  ),
  enum: forms(`
    <ints>.each ¦ <ints>.reverse_each ¦ <range>.each_entry ¦ <small>.times ¦ <small>.upto(4) ¦ <small>.step(9, 3) ¦ <str>.each_byte ¦ <hash>.each_value
    <ints>.to_enum(<iterator>) ¦ Enumerator.new { |<v>| <v> << <int> << <int> } ¦ <ints>.each.+(<ints>).to_a.each ¦ <ints>.lazy.select(&:odd?).eager.to_a.each
  `),
  newints: forms(`<ints>.dup ¦ [<int>]`),
  newstr: forms(`<str>.dup ¦ String.new(<str>)`),
  newhash: forms(`<hash>.dup ¦ Hash.new { |_, <v>| <v>.size }`),
  record: forms(
    `Point.new(<int>, <int>) ¦ Point.[](<int>, <int>) ¦ Size.new(<int>, <int>) ¦ Size.new(1, 2).with(y: <int>) ¦ <record>.dup`,
  ),
  time: forms(`<time>.+(<small>) ¦ Time.utc(2000, <small>, <small>) ¦ <time>.round`),
  error: forms(
    `ArgumentError.new(<str>) ¦ Failure.new(<int>) ¦ <error>.exception(<str>) ¦ (Integer("z") rescue $!) ¦ (1 / 0 rescue $!)`,
  ),
  sized: forms(`<str> ¦ <ints> ¦ <hash> ¦ <sym> ¦ <set> ¦ [<str>, <ints>, <hash>][<small> - 1]`),
  any: forms(`
    <int> ¦ <int> ¦ <str> ¦ <str> ¦ <float> ¦ <number> ¦ <sym> ¦ <bool> ¦ <ints> ¦ <strs> ¦ <pairs> ¦ <hash> ¦ <range> ¦ <set> ¦ <record> ¦ <time> ¦ <error>
    [<any>, <any>] ¦ ({ <any> => <any> }) ¦ (<bool> ? <any> : <any>) ¦ <any>.dup ¦ <ints>.group_by {int -> any} ¦ <ints>.partition {int -> bool}
    <ints>.find {int -> bool} ¦ <strs>.min_by {str -> int} ¦ <ints>.each_slice(<small>).to_a ¦ <ints>.chunk_while { |<v>, <w>| <v> < <w> }.to_a
    <hash>.min_by {sym int -> int} ¦ <str>.match(<pattern>) ¦ [<any>, <any>].uniq ¦ [<int>, <str>, <ints>].map { |<v>| <v> * 2 } ¦ <any>.class
    [<any>, <any>].max ¦ <any>.+(<any>) ¦ <any>.to_a ¦ <any>.<=>(<any>) ¦ <sized>.first ¦ <pairs>.transpose ¦ <any>.class.superclass
  `),
};

/** Values that are only written out, but travel like any other. */
export const tokens: Record<string, string[]> = {
  operator: [":+", ":*", ":-", ":|", ":gcd"],
  iterator: [":each", ":reverse_each", ":each_index", ":each_entry"],
  query: [":size", ":each", ":upcase", ":to_str", ":succ", ":puts", ":between?", ":amount", '"abs"'],
  module: [
    "Integer",
    "Comparable",
    "Enumerable",
    "String",
    "Numeric",
    "Struct",
    "Object.const_get(:Array)",
    "Hash",
  ],
};
