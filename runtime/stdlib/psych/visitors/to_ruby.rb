module Psych
  module Visitors
    # Makes objects of nodes.
    class ToRuby < Visitor
      def self.create(classes = ClassLoader.new, symbolize_names: false, freeze: false, **scanning)
        new(ScalarScanner.new(classes, **scanning), classes, symbolize_names:, freeze:)
      end

      attr_reader :class_loader

      def initialize(scanner, class_loader, symbolize_names: false, freeze: false)
        super()
        @scanner, @class_loader, @symbolizes, @freezes = scanner, class_loader, symbolize_names, freeze
        @anchors = {}
      end

      def accept(node)
        object = super
        object = converted(object, node.tag) if node.tag
        return object if !@freezes || Module === object

        object.instance_of?(String) ? -object : object.freeze
      end

      def visit_Psych_Nodes_Stream(node) = node.children.map { accept(it) }
      def visit_Psych_Nodes_Document(node) = accept(node.root)
      def visit_Psych_Nodes_Alias(node) = @anchors.fetch(node.anchor) { raise AnchorNotDefined, node.anchor }
      def visit_Psych_Nodes_Scalar(node) = register(node, scalar(node))

      def visit_Psych_Nodes_Sequence(node)
        model = model_tagged(node)
        return coded(register(node, model.allocate), node) { it.seq = visit_Psych_Nodes_Stream(node) } if model

        case node.tag
        when "!omap", "tag:yaml.org,2002:omap"
          node.children.each_with_object(register(node, Omap.new)) { |pair, pairs| revive_hash(pairs, pair, true) }
        else
          list = register(node, node.tag =~ %r{\A!(?:seq|ruby/array):(.+)} ? resolve_class($1).allocate : [])
          node.children.each { list.push(accept(it)) }
          list
        end
      end

      def visit_Psych_Nodes_Mapping(node)
        return revive_hash(register(node, {}), node) unless node.tag

        model = model_tagged(node)
        return revive(model, node) if model

        case node.tag
        when %r{\A!ruby/([\w-]+)(?::(.*))?\z} then ruby_mapping($1, $2, node)
        when /\A!map:(.+)/ then ruby_mapping("hash", $1, node)
        when /\A!str(?::(.+))?\z/, "tag:yaml.org,2002:str" then ruby_mapping("string", $1, node)
        when "!set", "tag:yaml.org,2002:set" then revive_hash(register(node, resolve_class("Psych::Set").new), node, true)
        when "!omap", "tag:yaml.org,2002:omap" then revive_hash(register(node, resolve_class("Psych::Omap").new), node, true)
        else revive_hash(register(node, {}), node)
        end
      end

      private

      def register(node, object) = node.anchor ? @anchors[node.anchor] = object : object
      def resolve_class(name) = class_loader.load(name)
      def model_tagged(node) = node.tag && resolve_class(Psych.load_tags[node.tag])
      def fields_of(node) = revive_hash({}, node, true)

      def converted(object, tag)
        key = tag.sub(%r{\A[!/]*}, "").sub(%r{(?<=,\d{4})/}, ":")
        name, convert = Psych.domain_types[key.start_with?("tag:", "x-private") ? key : "tag:#{key}"]
        convert ? convert.call(name, object) : object
      end

      def scalar(node)
        text = node.value
        model = model_tagged(node)
        return coded(model.allocate, node) { it.scalar = text } if model
        return text if node.quoted

        case node.tag
        when nil then @scanner.tokenize(text)
        when "!binary", "tag:yaml.org,2002:binary" then text.unpack1("m")
        when "!float", "tag:yaml.org,2002:float" then Float(@scanner.tokenize(text))
        when %r{\A!(?:str|ruby/string)(?::(.+))?\z}, "tag:yaml.org,2002:str" then $1 ? resolve_class($1).allocate.replace(text) : text
        when %r{\A!ruby/sym(?:bol)?\b} then class_loader.symbolize(text)
        when "!ruby/class", "!ruby/module" then resolve_class(text)
        when "!ruby/encoding" then resolve_class("Encoding").find(text)
        when "!ruby/regexp" then regexp(text)
        when "!ruby/range" then range(text)
        when "!ruby/object:BigDecimal" then require("bigdecimal").then { resolve_class("BigDecimal")._load(text) }
        when "!ruby/object:DateTime" then date_time(text)
        when "!ruby/object:Rational" then resolve_class("Rational") && Rational(text)
        when "!ruby/object:Complex" then resolve_class("Complex") && Complex(text)
        else @scanner.tokenize(text)
        end
      end

      def regexp(text)
        source, letters = text.match(%r{\A/(.*)/([mixn]*)\z}m).captures
        flags = { "i" => Regexp::IGNORECASE, "x" => Regexp::EXTENDED, "m" => Regexp::MULTILINE, "n" => Regexp::NOENCODING }
        resolve_class("Regexp").new(source.gsub("\\/", "/"), flags.values_at(*letters.chars.uniq).sum)
      end

      def range(text)
        first, dots, last = text.partition(/\.{2,3}/)
        resolve_class("Range").new(@scanner.tokenize(first), @scanner.tokenize(last), dots == "...")
      end

      def date_time(text)
        model = resolve_class("DateTime")
        time = @scanner.parse_time(text)
        model.civil(*time.to_a.first(6).reverse, Rational(time.utc_offset, 86_400)) + time.subsec / 86_400
      end

      def ruby_mapping(kind, name, node)
        model = resolve_class(name)
        case kind
        when "object" then ruby_object(model || resolve_class("Object"), node)
        when "hash" then revive_hash(register(node, model ? model.allocate : {}), node)
        when "range" then register(node, resolve_class("Range").new(*fields_of(node).values_at("begin", "end", "excl")))
        when "struct" then model ? struct(model, node) : anonymous(resolve_class("Struct").method(:new), node)
        when "data" then model ? data(model, node) { [it, {}] } : anonymous(resolve_class("Data").method(:define), node)
        when "data-with-ivars" then data(model, node) { it.values_at("members", "ivars") }
        when "exception" then exception(model || resolve_class("Exception"), node)
        when "string" then string(model, node)
        when "array" then with_variables(model.allocate, node, "internal")
        when "hash-with-ivars" then with_variables(model ? model.allocate : {}, node, "elements")
        when "marshalable" then marshalable(model, node)
        else revive_hash(register(node, {}), node)
        end
      end

      def ruby_object(model, node)
        if model == Rational then register(node, Rational(*fields_of(node).values_at("numerator", "denominator")))
        elsif model == Complex then register(node, Complex(*fields_of(node).values_at("real", "image")))
        elsif model == Hash then revive_hash(register(node, {}), node)
        else revive(model, node)
        end
      end

      def revive(model, node) = init_with(register(node, model.allocate), fields_of(node), node)

      def anonymous(definer, node)
        fields = fields_of(node)
        register(node, definer.call(*fields.keys.map { class_loader.symbolize(it) }).new(*fields.values))
      end

      def struct(model, node)
        object = register(node, model.allocate)
        members, others = fields_of(node).partition { |name, _| object.members.include?(class_loader.symbolize(name)) }
        members.each { |name, value| object[name] = value }
        init_with(object, others.to_h.transform_keys { it.to_s.delete_prefix("@") }, node)
      end

      def data(model, node)
        object = register(node, model.allocate)
        members, variables = yield fields_of(node)
        variables.each { |name, value| object.instance_variable_set(name, value) }
        Data.instance_method(:initialize).bind_call(object, **members.transform_keys { class_loader.symbolize(it) })
        object
      end

      def exception(model, node)
        error, fields = register(node, model.allocate), fields_of(node)
        ::Exception.instance_method(:initialize).bind_call(error, fields.delete("message"))
        error.set_backtrace(fields.delete("backtrace")) if fields.key?("backtrace")
        init_with(error, fields, node)
      end

      def string(model, node)
        text, fields = register(node, model ? model.allocate : +""), fields_of(node)
        init_with(text.replace(fields.delete("str")), fields.transform_keys { it.to_s.delete_prefix("@") }, node)
      end

      def with_variables(collection, node, contents_name)
        register(node, collection)
        node.children.each_slice(2) do |name, child|
          if name.value != contents_name then fields_of(child).each { |key, value| collection.instance_variable_set(key, value) }
          elsif child.mapping? then revive_hash(collection, child)
          else collection.replace(accept(child))
          end
        end
        collection
      end

      def marshalable(model, node)
        object = register(node, model.allocate)
        return init_with(object, fields_of(node), node) if object.respond_to?(:init_with)
        raise ArgumentError, "Cannot deserialize #{model}" unless object.respond_to?(:marshal_load)

        object.marshal_load(node.children.map { accept(it) })
        object
      end

      def revive_hash(hash, node, is_tagged = false)
        children = node.children
        index = -2
        while (index += 2) < children.size
          key_node, value_node = children[index], children[index + 1]
          key = accept(key_node)
          value = accept(value_node)
          merged = ((value_node.sequence? ? value : [value]) if key == "<<" && key_node.tag != "tag:yaml.org,2002:str")
          if merged&.all?(Hash)
            hash.merge!({}.merge!(*merged.reverse))
          else
            hash[!key.is_a?(String) ? key : @symbolizes && !is_tagged ? key.to_sym : -key] = value
          end
        end
        hash
      end

      def init_with(object, fields, node)
        return coded(object, node) { it.map = fields } if object.respond_to?(:init_with)

        object.merge(fields.delete("hash").keys) if ::Set === object
        fields.each { |name, value| object.instance_variable_set(:"@#{name}", value) }
        object
      end

      def coded(object, node, &)
        object.init_with(Coder.new(node.tag).tap(&)) if object.respond_to?(:init_with)
        object
      end
    end

    class NoAliasRuby < ToRuby
      def visit_Psych_Nodes_Alias(_node) = raise(AliasesNotEnabled)
    end
  end
end
