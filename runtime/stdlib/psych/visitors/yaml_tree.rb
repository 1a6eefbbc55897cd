module Psych
  module Visitors
    # Makes nodes of objects: each object that is pushed becomes a document.
    class YAMLTree < Visitor
      Scalar = Nodes::Scalar
      BLOCK = Nodes::Mapping::BLOCK
      private_constant :Scalar, :BLOCK

      def self.create(options = {}, emitter = nil) = new(emitter || TreeBuilder.new, ScalarScanner.new(ClassLoader.new), options)

      attr_reader :started, :finished
      alias started? started
      alias finished? finished

      def initialize(emitter, scanner, options)
        super()
        @emitter, @scanner, @options = emitter, scanner, options
        @started = @finished = false
        @nodes = {}.compare_by_identity
        @anchor_count = 0
        @line_width = options[:line_width] || -1
        raise ArgumentError, "Invalid line_width #{@line_width}, must be non-negative or -1 for unlimited." if @line_width < -1
      end

      def start(encoding = Nodes::Stream::UTF8) = @emitter.start_stream(encoding).tap { @started = true }
      def finish = @emitter.end_stream.tap { @finished = true }
      def tree = @emitter.root.tap { finish unless finished? }

      def push(object)
        start unless started?
        version = @options[:version] || @options[:header] || []
        version = [1, 1] if version == true
        @emitter.start_document(version.is_a?(String) ? version.split(".").map(&:to_i) : version, [], false)
        accept(object)
        @emitter.end_document(!@emitter.streaming?)
      end
      alias << push

      def accept(target)
        node = @nodes[target]
        return @emitter.alias(node.anchor ||= (@anchor_count += 1).to_s) if node

        target.respond_to?(:encode_with) ? dump_coder(target) : visit(target)
      end

      def visit_NilClass(_nil) = @emitter.scalar("", nil, "tag:yaml.org,2002:null", true, false, Scalar::ANY)
      def visit_Integer(number) = plain(number.to_s)
      def visit_Float(number) = plain(number.to_s.sub("Infinity", ".inf").sub("NaN", ".nan"))
      def visit_Symbol(symbol) = symbol.empty? ? tagged("", "!ruby/symbol") : plain(":#{symbol}")
      def visit_Regexp(regexp) = register(regexp, tagged(regexp.inspect, "!ruby/regexp"))
      def visit_Encoding(encoding) = tagged(encoding.name, "!ruby/encoding")
      def visit_BigDecimal(number) = tagged(number._dump, "!ruby/object:BigDecimal")
      def visit_Date(date) = register(date, plain(date.to_s))
      def visit_Time(time) = register(time, plain(format_time(time)))
      def visit_DateTime(time) = register(time, tagged(format_time(time.italy, time.offset.zero?), "!ruby/object:DateTime"))
      def visit_Module(namespace) = named(namespace, "module")
      def visit_Class(model) = named(model, "class")
      alias visit_TrueClass visit_Integer
      alias visit_FalseClass visit_Integer

      def visit_String(text)
        return tagged(text, "tag:yaml.org,2002:str", Scalar::SINGLE_QUOTED) if text == "<<"
        return tagged([text].pack("m0"), "!binary", Scalar::LITERAL) if text.encoding == Encoding::BINARY && !text.ascii_only?
        return @emitter.scalar(text, nil, nil, true, true, style_of(text)) if text.instance_of?(String)

        tag = "!ruby/string:#{text.class}"
        return tagged(text, tag, style_of(text)) if text.instance_variables.empty?

        mapping(text, tag, { "str" => String.new(text), **variables(text) })
      end

      def visit_Array(list)
        tag = "!ruby/array:#{list.class}" unless list.instance_of?(Array)
        return sequence(list, tag, list) if !tag || list.instance_variables.empty?

        mapping(list, tag, { "internal" => [*list], "ivars" => variables(list, &:itself) })
      end

      def visit_Enumerator(enumerator) = sequence(enumerator, nil, enumerator)

      def visit_Hash(hash)
        if hash.instance_of?(Hash) then mapping(hash, nil, pairs_of(hash))
        elsif hash.instance_variables.empty? then mapping(hash, "!ruby/hash:#{hash.class}", pairs_of(hash))
        else mapping(hash, "!ruby/hash-with-ivars:#{hash.class}", { "ivars" => variables(hash, &:itself), "elements" => {}.update(hash) })
        end
      end

      def visit_Psych_Set(set) = mapping(set, "!set", pairs_of(set))
      def visit_Psych_Omap(pairs) = sequence(pairs, "tag:yaml.org,2002:omap", pairs.map { |key, value| { key => value } })
      def visit_Set(set) = mapping(set, object_tag(set), { "hash" => set.to_h { [it, true] }, **variables(set) })
      def visit_Range(range) = mapping(range, "!ruby/range", { "begin" => range.begin, "end" => range.end, "excl" => range.exclude_end? })
      def visit_Complex(number) = mapping(number, "!ruby/object:Complex", { "real" => number.real, "image" => number.imaginary })

      def visit_Rational(number)
        mapping(number, "!ruby/object:Rational", { "denominator" => number.denominator, "numerator" => number.numerator })
      end

      def visit_Struct(record) = fields(record, class_tag("struct", record), record.each_pair.to_h.merge(variables(record)))

      def visit_Data(record)
        members = record.members.to_h { [it.name, record.__send__(it)] }
        return fields(record, class_tag("data", record), members) if record.instance_variables.empty?

        fields(record, class_tag("data-with-ivars", record), { members:, ivars: variables(record, &:name) })
      end

      def visit_Exception(error)
        message = ::Exception.instance_method(:to_s).bind_call(error)
        fields(error, class_tag("exception", error), { message:, backtrace: error.backtrace, **variables(error) })
      end

      def visit_Object(object) = fields(object, object_tag(object), variables(object))
      alias visit_Delegator visit_Object

      def visit_BasicObject(object)
        mapping(object, Psych.dump_tags[object.class] || class_tag("marshalable", object), object.marshal_dump.each_slice(2))
      end

      private

      def register(target, node) = @nodes[target] = node
      def plain(text) = @emitter.scalar(text, nil, nil, true, false, Scalar::ANY)
      def tagged(text, tag, style = Scalar::ANY) = @emitter.scalar(text, nil, tag, false, false, style)
      def format_time(time, is_utc = time.utc?) = time.strftime("%F %T.%N #{is_utc ? "Z" : "%:z"}")
      def class_tag(kind, object) = ["!ruby/#{kind}", *object.class.name].join(":")
      def object_tag(object) = Psych.dump_tags[object.class] || (object.class == Object ? "!ruby/object" : class_tag("object", object))

      def pairs_of(hash) = @options[:stringify_names] ? hash.map { |key, value| [key.is_a?(Symbol) ? key.name : key, value] } : hash

      def variables(object)
        object.instance_variables.to_h { [block_given? ? yield(it) : it[1..], object.instance_variable_get(it)] }
      end

      def named(namespace, kind)
        raise TypeError, "can't dump anonymous #{kind}: #{namespace}" unless namespace.name

        register(namespace, tagged(namespace.name, "!ruby/#{kind}", Scalar::SINGLE_QUOTED))
      end

      def style_of(text)
        return Scalar::LITERAL if text.match?(/\n(?!\Z)/)
        return Scalar::DOUBLE_QUOTED if text.match?(/\A[yYnN]\z/)
        return Scalar::FOLDED if @line_width >= 0 && text.length > @line_width
        return Scalar::DOUBLE_QUOTED if text.match?(/^[^[:word:]][^"]*$/)

        text.match?(/\A0[0-7]*[89]/) || !@scanner.tokenize(text).is_a?(String) ? Scalar::SINGLE_QUOTED : Scalar::PLAIN
      end

      def sequence(object, tag, elements, style = BLOCK)
        register(object, @emitter.start_sequence(nil, tag, tag.nil?, style))
        elements.each { accept(it) }
        @emitter.end_sequence
      end

      def mapping(object, tag, pairs, style = BLOCK, implicit = tag.nil?)
        register(object, @emitter.start_mapping(nil, tag, implicit, style))
        pairs.each do |key, value|
          block_given? ? yield(key) : accept(key)
          accept(value)
        end
        @emitter.end_mapping
      end

      # The names of fields are never quoted.
      def fields(object, tag, pairs) = mapping(object, tag, pairs) { plain(it.to_s) }

      def dump_coder(object)
        coder = Coder.new(object_tag(object))
        object.encode_with(coder)
        case coder.type
        when :scalar then @emitter.scalar(coder.scalar, nil, coder.tag, coder.tag.nil?, false, coder.style)
        when :seq then sequence(object, coder.tag, coder.seq, coder.style).tap { @nodes.delete(object) }
        when :map then mapping(object, coder.tag, coder.map, coder.style, coder.implicit)
        else accept(coder.object)
        end
      end
    end

    # Refuses what `safe_load` would with the same options.
    class RestrictedYAMLTree < YAMLTree
      BASIC = [NilClass, TrueClass, FalseClass, Integer, Float, String, Array, Hash].freeze
      private_constant :BASIC

      def accept(target)
        raise BadAlias, "Tried to dump an aliased object" if !@options[:aliases] && @nodes.key?(target)

        classes, symbols = @options.values_at(:permitted_classes, :permitted_symbols).map { Array(it) }
        return super if BASIC.include?(target.class) || classes.include?(target.class) || symbols.include?(target)

        raise DisallowedClass.new("dump", Symbol === target ? "Symbol(#{target.inspect})" : target.class.name || target.class.inspect)
      end
    end
  end
end
