module Psych
  # Makes objects of the nodes of one document. A node is `[kind, content, tag, anchor]`.
  class Loader
    # With `permitted_classes` of nil, every class is.
    def initialize(permitted_classes: nil, permitted_symbols: [], aliases: true, symbolize_names: false, freeze: false)
      @permitted = permitted_classes&.map(&:to_s)
      @permitted_symbols = permitted_symbols.map(&:to_sym)
      @allows_aliases = aliases
      @symbolizes = symbolize_names
      @freezes = freeze
      @anchors = {}
    end

    def load(node)
      kind, content, tag, anchor = node
      tag = tag&.sub(/\A(?:!<)?tag:yaml\.org,2002:(\w+)>?\z/, '!!\1')
      object =
        case kind
        when :alias then aliased(content)
        when :sequence then sequence(content, tag, anchor)
        when :mapping then mapping(content, tag, anchor)
        else scalar(content, tag, kind == :plain)
        end
      object = converted(object, tag) if tag
      register(anchor, object)
      @freezes && !object.is_a?(Module) ? object.freeze : object
    end

    private

    def register(anchor, object) = anchor ? @anchors[anchor] = object : object

    def converted(object, tag)
      key = tag.start_with?("!!") ? "tag:yaml.org,2002:#{tag[2..]}" : "tag:#{tag.sub(/\A!<?(tag:)?/, "").chomp(">")}"
      name, convert = Psych.domain_types[key]
      convert ? convert.call(name, object) : object
    end

    def aliased(name)
      raise AliasesNotEnabled unless @allows_aliases

      @anchors.fetch(name) { raise AnchorNotDefined, name }
    end

    def permit(name) = @permitted.nil? || @permitted.include?(name) || raise(DisallowedClass.new("load", name))

    def class_named(name)
      permit(name)
      Object.const_get(name)
    rescue NameError
      raise ArgumentError, "undefined class/module #{name}"
    end

    def resolve(text)
      value = Scalars.resolve(text) { |name| permit(name) }
      is_refused = value.is_a?(Symbol) && @permitted_symbols.any? && !@permitted_symbols.include?(value)
      is_refused ? raise(DisallowedClass.new("load", "Symbol")) : value
    end

    def scalar(text, tag, is_plain)
      case tag
      when nil then is_plain ? resolve(text) : text
      when "!!str", "!str", "!ruby/string" then text
      when "!!binary", "!binary" then text.unpack1("m")
      when "!!float", "!float" then Float(resolve(text))
      when "!ruby/symbol", "!ruby/sym" then resolve(":#{text}")
      when "!ruby/class", "!ruby/module" then class_named(text)
      when "!ruby/regexp" then permit("Regexp") && regexp(text)
      when "!ruby/range" then permit("Range") && range(text)
      when %r{\A!ruby/string:(.+)} then class_named($1).allocate.replace(text)
      else resolve(text)
      end
    end

    def regexp(text)
      source, letters = text.match(%r{\A/(.*)/([mixn]*)\z}m).captures
      Regexp.new(source, letters.delete("n"))
    end

    def range(text)
      first, dots, last = text.partition(/\.{2,3}/)
      Range.new(resolve(first), resolve(last), dots == "...")
    end

    def sequence(nodes, tag, anchor)
      return nodes.each_with_object({}) { |node, pairs| pairs.update(load(node)) } if tag in "!!omap" | "!omap"

      name = tag&.[](%r{\A!ruby/array:(.+)}, 1)
      list = register(anchor, name ? class_named(name).allocate : [])
      nodes.each { |node| list << load(node) }
      list
    end

    def mapping(nodes, tag, anchor)
      kind, name = Psych.load_tags.key?(tag) ? ["object", Psych.load_tags[tag]] : tag&.match(%r{\A!ruby/(\w+)(?::(.+))?\z})&.captures
      return fill(register(anchor, {}), nodes, @symbolizes) unless kind
      return fill(register(anchor, class_named(name).allocate), nodes, @symbolizes) if kind == "hash"

      model = class_named(name || kind.capitalize)
      return build_value(model, fill({}, nodes)) if [Range, Rational, Complex, Struct].include?(model)

      object = register(anchor, model.allocate)
      restore(object, fill({}, nodes), tag)
      object
    end

    def fill(hash, nodes, symbolizes = false)
      nodes.each_slice(2) do |key_node, value_node|
        key = load(key_node)
        value = load(value_node)
        merged = value.is_a?(Array) ? value : [value] if key == "<<" && key_node[2].nil?
        if merged&.all?(Hash)
          hash.update(*merged.reverse)
        else
          hash[symbolizes && key.is_a?(String) ? key.to_sym : key] = value
        end
      end
      hash
    end

    def build_value(model, fields)
      return Range.new(*fields.values_at("begin", "end", "excl")) if model == Range
      return Rational(fields["numerator"], fields["denominator"]) if model == Rational
      return Complex(fields["real"], fields["image"]) if model == Complex

      Struct.new(*fields.keys.map(&:to_sym)).new(*fields.values)
    end

    def restore(object, fields, tag)
      return object.init_with(Coder.new(tag, fields)) if object.respond_to?(:init_with)

      case object
      when Data then return Data.instance_method(:initialize).bind_call(object, **fields.transform_keys(&:to_sym))
      when Struct then object.members.each { |member| object[member] = fields.delete(member.name) }
      when Set then object.merge(fields.delete("hash").keys)
      when ::Exception
        ::Exception.instance_method(:initialize).bind_call(object, fields.delete("message"))
        object.set_backtrace(fields.delete("backtrace"))
      end
      fields.each { |name, value| object.instance_variable_set("@#{name}", value) }
    end
  end
end
