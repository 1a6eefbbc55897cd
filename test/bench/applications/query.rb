# Tokenizes a query language with StringScanner, parses it into nodes, and prints those through a visitor.
require "strscan"

class Lexer
  PUNCTUATION = { "{" => :open, "}" => :close, "(" => :left, ")" => :right, ":" => :colon, "[" => :begin, "]" => :end }.freeze
  KEYWORDS = %w[query true false null].to_h { |word| [word, word.to_sym] }.freeze

  attr_reader :kind, :text

  def initialize(source)
    @scanner = StringScanner.new(source)
    advance
  end

  def advance
    @scanner.skip(/(?:[\s,]+|#[^\n]*)*/)
    @kind =
      if @scanner.eos? then nil
      elsif (@text = @scanner.scan(/[_A-Za-z]\w*/)) then KEYWORDS[@text] || :name
      elsif (@text = @scanner.scan(/-?\d+(\.\d+)?/)) then @scanner[1] ? :float : :integer
      elsif @scanner.skip(/"((?:[^"\\]|\\.)*)"/) then (@text = @scanner[1]) && :string
      else PUNCTUATION.fetch(@scanner.getch)
      end
  end
end

module Nodes
  Query = Struct.new(:name, :fields)
  Field = Struct.new(:name, :arguments, :fields)
  Argument = Struct.new(:name, :value)
  List = Struct.new(:values)
  Text = Struct.new(:value)
  Number = Struct.new(:value)
  Word = Struct.new(:value)
end

class Parser
  def initialize(source) = @lexer = Lexer.new(source)

  def document
    queries = []
    queries << (take(:query) && Nodes::Query.new(take(:name), fields)) while @lexer.kind
    queries
  end

  private

  def take(kind)
    raise "expected #{kind}" unless @lexer.kind == kind

    @lexer.text.tap { @lexer.advance }
  end

  def many(first, last)
    return [] unless @lexer.kind == first

    take(first)
    items = []
    items << yield until @lexer.kind == last
    take(last)
    items
  end

  def fields = many(:open, :close) { Nodes::Field.new(take(:name), arguments, fields) }
  def arguments = many(:left, :right) { Nodes::Argument.new(take(:name).tap { take(:colon) }, value) }

  def value
    case @lexer.kind
    when :begin then Nodes::List.new(many(:begin, :end) { value })
    when :string then Nodes::Text.new(take(:string).gsub(/\\(.)/, '\1'))
    when :integer then Nodes::Number.new(take(:integer).to_i)
    when :float then Nodes::Number.new(take(:float).to_f)
    else Nodes::Word.new(take(@lexer.kind).to_sym)
    end
  end
end

class Printer
  def visit(node, depth = 0) = send("visit_#{node.class.name.split("::").last.downcase}", node, depth)

  private

  def block(fields, depth)
    return "" if fields.empty?

    " {\n#{fields.map { |field| "  " * (depth + 1) + visit(field, depth + 1) }.join("\n")}\n#{"  " * depth}}"
  end

  def visit_query(node, depth) = "query #{node.name}#{block(node.fields, depth)}"
  def visit_argument(node, _) = "#{node.name}: #{visit(node.value)}"
  def visit_list(node, _) = "[#{node.values.map { |value| visit(value) }.join(", ")}]"
  def visit_text(node, _) = node.value.inspect
  def visit_number(node, _) = node.value.to_s
  alias visit_word visit_number

  def visit_field(node, depth)
    arguments = node.arguments.each_with_index.map { |argument, index| "#{", " if index > 0}#{visit(argument)}" }
    "#{node.name}#{"(#{arguments.join})" if arguments.any?}#{block(node.fields, depth)}"
  end
end

source = (1..150).map { |number| <<~TEXT }.join
  # The #{number}th query, about a café.
  query Orders#{number} {
    customer(id: #{number}, tags: ["new", "say \\"hi\\""], active: true) {
      name email
      orders(first: 10, over: 12.5, sort: NEWEST) { id total lines { product { title price } quantity } }
    }
  }
TEXT
printer = Printer.new
puts Array.new(40) { Parser.new(source).document.sum { |query| printer.visit(query).size } }.sum
