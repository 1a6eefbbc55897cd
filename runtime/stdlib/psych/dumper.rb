module Psych
  # `kind` is :sequence, :mapping, :alias, or the style that a scalar asks for.
  Node = Struct.new(:kind, :content, :tag, :anchor)

  # Makes the nodes of one document out of objects.
  class Dumper
    BASIC = [NilClass, TrueClass, FalseClass, Integer, Float, String, Array, Hash].freeze

    def initialize(options)
      @permitted = options[:permitted_classes]
      @allows_aliases = options.fetch(:aliases, true)
      @stringifies = options[:stringify_names]
      @width = options[:line_width]
      @seen = {}.compare_by_identity
      @anchor_count = 0
    end

    def node_for(object)
      return object if object.is_a?(Node)
      return alias_of(@seen[object]) if @seen.key?(object)
      if @permitted && !BASIC.include?(object.class) && !@permitted.include?(object.class)
        raise DisallowedClass.new("dump", object.class.name)
      end
      return encoded(object) if object.respond_to?(:encode_with)

      atom(object) || compound(object)
    end

    private

    def alias_of(node)
      raise BadAlias, "Tried to dump an aliased object" unless @allows_aliases

      Node.new(:alias, node.anchor ||= @anchor_count += 1)
    end

    def atom(object)
      case object
      when nil then Node.new(:plain, "")
      when true, false, Integer then Node.new(:plain, object.to_s)
      when Float then Node.new(:plain, object.to_s.sub("Infinity", ".inf").sub("NaN", ".nan"))
      when Symbol then object.empty? ? Node.new(:single, "", "!ruby/symbol") : Node.new(:plain, ":#{object}")
      when String then string(object)
      when Regexp then Node.new(:plain, object.inspect, "!ruby/regexp")
      when Module then Node.new(:single, name_of(object), object.is_a?(Class) ? "!ruby/class" : "!ruby/module")
      when Time then @seen[object] = Node.new(:plain, object.strftime("%F %T.%N #{object.utc? ? "Z" : "%:z"}"))
      else @seen[object] = Node.new(:plain, object.to_s) if object.class.name == "Date"
      end
    end

    def name_of(namespace)
      namespace.name or raise TypeError, "can't dump anonymous #{namespace.class.name.downcase}: #{namespace}"
    end

    def string(text)
      return Node.new(:single, text, "!!str") if text == "<<"
      return Node.new(:literal, [text].pack("m0"), "!binary") if text.encoding == Encoding::BINARY && !text.ascii_only?

      Node.new(style_of(text), text.encode("UTF-8"), ("!ruby/string:#{text.class}" unless text.instance_of?(String)))
    end

    def style_of(text)
      return :literal if text.match?(/\n(?!\Z)/)
      return :double if text.match?(/\A[yYnN]\z/)
      return :folded if @width && @width >= 0 && text.length > @width
      return :double if text.match?(/^[^[:word:]][^"]*$/)
      return :single if text.match?(/\A0[0-7]*[89]/) || text.match?(Scalars::DATE)

      Scalars.resolve(text) { return :single }.is_a?(String) ? :plain : :single
    end

    def compound(object)
      name = object.class.name
      case object
      when Array then sequence(object, ("!ruby/array:#{name}" unless object.instance_of?(Array)), object)
      when Hash
        pairs = @stringifies ? object.transform_keys { |key| key.is_a?(Symbol) ? key.name : key } : object
        mapping(object, ("!ruby/hash:#{name}" unless object.instance_of?(Hash)), pairs)
      when Range then mapping(object, "!ruby/range", "begin" => object.begin, "end" => object.end, "excl" => object.exclude_end?)
      when Struct, Data
        tag = [object.is_a?(Data) ? "!ruby/data" : "!ruby/struct", *name].join(":")
        mapping(object, tag, object.to_h.transform_keys { |member| Node.new(:plain, member.name) }.merge(variables(object)))
      when ::Exception
        fields = { "message" => object.message, "backtrace" => object.backtrace }
        mapping(object, "!ruby/exception:#{name}", fields.merge(variables(object)))
      else mapping(object, object_tag(object), built_in_fields(object).merge(variables(object)))
      end
    end

    def built_in_fields(object)
      case object
      when Rational then { "denominator" => object.denominator, "numerator" => object.numerator }
      when Complex then { "real" => object.real, "image" => object.imaginary }
      when Set then { "hash" => object.to_h { |member| [member, true] } }
      else {}
      end
    end

    def object_tag(object)
      Psych.dump_tags[object.class] || (object.instance_of?(Object) ? "!ruby/object" : "!ruby/object:#{object.class.name}")
    end

    def variables(object) = object.instance_variables.to_h { |name| [name[1..], object.instance_variable_get(name)] }

    def encoded(object)
      coder = Coder.new(object_tag(object))
      object.encode_with(coder)
      return Node.new(:plain, coder.scalar.to_s, coder.tag) if coder.scalar

      coder.seq ? sequence(object, coder.tag, coder.seq) : mapping(object, coder.tag, coder.map)
    end

    def sequence(object, tag, elements) = collection(:sequence, object, tag, elements)
    def mapping(object, tag, pairs) = collection(:mapping, object, tag, pairs.flatten)

    def collection(kind, object, tag, children)
      node = @seen[object] = Node.new(kind, nil, tag)
      node.content = children.map { |child| node_for(child) }
      node
    end
  end
end
