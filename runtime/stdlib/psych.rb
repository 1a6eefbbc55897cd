# Loading and dumping YAML. Text becomes events, then nodes, then objects, and goes back the same way.
require "date"
require "psych/errors"

module Psych
  VERSION = "5.3.1"
  LIBYAML_VERSION = "0.2.5"

  autoload :ClassLoader, "psych/class_loader"
  autoload :Coder, "psych/coder"
  autoload :Emitter, "psych/emitter"
  autoload :Handler, "psych/handler"
  autoload :Handlers, "psych/handler"
  autoload :Nodes, "psych/nodes"
  autoload :Parser, "psych/parser"
  autoload :ScalarScanner, "psych/scalar_scanner"
  autoload :Stream, "psych/emitter"
  autoload :TreeBuilder, "psych/handler"
  autoload :Visitors, "psych/visitors"

  class Omap < ::Hash; end
  class Set < ::Hash; end

  @load_tags = {}
  @dump_tags = {}
  @domain_types = {}

  class << self
    # Class names by tag, and tags by class.
    attr_accessor :load_tags, :dump_tags, :domain_types

    def libyaml_version = LIBYAML_VERSION.split(".").map(&:to_i)
    def parser = Parser.new(TreeBuilder.new)

    def parse(yaml, filename: nil)
      parse_stream(yaml, filename:) { |document| return document }
      false
    end

    def parse_stream(yaml, filename: nil, &block)
      return parser.parse(yaml, filename).handler.root unless block

      Parser.new(Handlers::DocumentStream.new(&block)).parse(yaml, filename)
    end

    def safe_load(yaml, permitted_classes: [], permitted_symbols: [], aliases: false, filename: nil, fallback: nil, **options)
      document = parse(yaml, filename:) or return fallback
      classes = ClassLoader::Restricted.new(permitted_classes.map(&:to_s), permitted_symbols.map(&:to_s))
      (aliases ? Visitors::ToRuby : Visitors::NoAliasRuby).create(classes, **options).accept(document)
    end

    def load(yaml, permitted_classes: [Symbol], **options) = safe_load(yaml, permitted_classes:, **options)

    def unsafe_load(yaml, filename: nil, fallback: false, **options)
      document = parse(yaml, filename:)
      document ? document.to_ruby(**options) : fallback
    end

    def load_stream(yaml, filename: nil, fallback: [], **options)
      return parse_stream(yaml, filename:) { yield it.to_ruby(**options) } if block_given?

      objects = parse_stream(yaml, filename:).children.map { it.to_ruby(**options) }
      objects.empty? ? fallback : objects
    end

    def safe_load_stream(yaml, filename: nil, **options, &block)
      objects = parse_stream(yaml, filename:).children.map { safe_load(stream_of(it).yaml, **options) }
      return objects unless block

      objects.each(&block)
      nil
    end

    def parse_file(path, fallback: false) = parse(read_file(path), filename: path) || fallback
    def load_file(path, **options) = load(read_file(path), filename: path, **options)
    def safe_load_file(path, **options) = safe_load(read_file(path), filename: path, **options)
    def unsafe_load_file(path, **options) = unsafe_load(read_file(path), filename: path, **options)

    def dump(object, io = nil, options = {}) = dump_with(Visitors::YAMLTree, object, io, options)
    def safe_dump(object, io = nil, options = {}) = dump_with(Visitors::RestrictedYAMLTree, object, io, options)
    def dump_stream(*objects) = objects.each_with_object(Visitors::YAMLTree.create) { |object, tree| tree << object }.tree.yaml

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

    private

    def read_file(path) = File.read(path, encoding: "UTF-8")
    def stream_of(document) = Nodes::Stream.new.tap { it.children << document }

    def dump_with(visitor_class, object, io, options)
      io, options = nil, io if io.is_a?(Hash)
      visitor = visitor_class.create(options)
      visitor << object
      visitor.tree.yaml(io, options)
    end
  end
end

class Object
  def self.yaml_tag(tag) = Psych.add_tag(tag, self)
  def to_yaml(options = {}) = Psych.dump(self, options)
end
