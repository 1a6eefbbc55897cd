# Loading and dumping YAML. Psych's node, handler and visitor interfaces are not here.
module Psych
  VERSION = "5.3.1"

  class Exception < ::RuntimeError; end
  class BadAlias < Exception; end

  class AliasesNotEnabled < BadAlias
    def initialize
      super("Alias parsing was not enabled. To enable it, pass `aliases: true` to `Psych::load` or `Psych::safe_load`.")
    end
  end

  class AnchorNotDefined < BadAlias
    def initialize(name) = super("An alias referenced an unknown anchor: #{name}")
  end

  class DisallowedClass < Exception
    def initialize(action, name) = super("Tried to #{action} unspecified class: #{name}")
  end

  class SyntaxError < Exception
    attr_reader :file, :line, :column, :problem

    def initialize(file, line, column, problem)
      @file, @line, @column, @problem = file, line, column, problem
      super("(#{file || "<unknown>"}): #{problem} at line #{line} column #{column}")
    end
  end

  # What `encode_with` fills in and `init_with` reads.
  class Coder
    attr_accessor :tag, :style, :implicit, :scalar, :seq
    attr_writer :map

    def initialize(tag, map = {})
      @tag = tag
      @map = map
    end

    def map = block_given? ? yield(self) : @map
    def [](key) = @map[key]

    def []=(key, value)
      @map[key] = value
    end
    alias add []=

    def represent_scalar(tag, value) = (@tag, @scalar = tag, value)
    def represent_seq(tag, list) = (@tag, @seq = tag, list)
    def represent_map(tag, map) = (@tag, @map = tag, map)
  end

  @load_tags = {}
  @dump_tags = {}
  @domain_types = {}

  class << self
    def safe_load(yaml, filename: nil, fallback: nil, **options)
      root = documents(yaml, filename).first
      root ? Loader.new(permitted_classes: [], aliases: false, **options).load(root) : fallback
    end

    def load(yaml, **options) = safe_load(yaml, permitted_classes: [Symbol], **options)

    def unsafe_load(yaml, **options)
      safe_load(yaml, fallback: false, permitted_classes: nil, aliases: true, **options)
    end

    def load_stream(yaml, filename: nil, fallback: [], **options, &block)
      objects = documents(yaml, filename).map { |root| Loader.new(**options).load(root) }
      return objects.empty? ? fallback : objects unless block

      objects.each(&block)
      nil
    end

    def safe_load_stream(yaml, **options, &) = load_stream(yaml, permitted_classes: [], aliases: false, **options, &)

    def load_file(path, **options) = load(File.read(path), filename: path, **options)
    def safe_load_file(path, **options) = safe_load(File.read(path), filename: path, **options)
    def unsafe_load_file(path, **options) = unsafe_load(File.read(path), filename: path, **options)

    def dump(object, io = nil, options = {})
      io, options = nil, io if io.is_a?(Hash)
      text = Emitter.new(**options.slice(:indentation, :line_width)).document(Dumper.new(options).node_for(object))
      io&.write(text)
      io || text
    end

    def safe_dump(object, io = nil, options = {})
      io, options = nil, io if io.is_a?(Hash)
      dump(object, io, { permitted_classes: [], aliases: false }.merge(options))
    end

    def dump_stream(*objects) = objects.map { |object| dump(object) }.join

    # Class names by tag, and tags by class.
    attr_accessor :load_tags, :dump_tags, :domain_types

    def add_tag(tag, model)
      load_tags[tag] = model.name
      dump_tags[model] = tag
    end

    def add_domain_type(domain, type, &convert)
      key = "tag:#{domain}:#{type}"
      domain_types[key] = domain_types["tag:#{type}"] = [key, convert]
    end

    def add_builtin_type(type, &convert)
      key = "tag:yaml.org,2002:#{type}"
      domain_types[key] = [key, convert]
    end

    def remove_type(key) = domain_types.delete(key)

    def parse(*, **) = raise(NotImplementedError, "Psych's syntax tree is not supported by Rubellite")
    alias parse_file parse
    alias parse_stream parse

    private

    def documents(yaml, filename)
      __parse(yaml.respond_to?(:read) ? yaml.read : yaml) do |problem, line, column|
        raise SyntaxError.new(filename, line, column, problem)
      end
    end
  end
end

class Object
  def self.yaml_tag(tag) = Psych.add_tag(tag, self)
  def to_yaml(options = {}) = Psych.dump(self, options)
end

require "psych/scalars"
require "psych/loader"
require "psych/dumper"
require "psych/emitter"
