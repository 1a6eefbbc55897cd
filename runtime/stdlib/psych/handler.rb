module Psych
  # Receives the events of a Parser.
  class Handler
    EVENTS = %i[alias empty end_document end_mapping end_sequence end_stream scalar start_document start_mapping
                start_sequence start_stream].freeze

    def event_location(_start_line, _start_column, _end_line, _end_column) = nil
    def start_stream(_encoding) = nil
    def start_document(_version, _tag_directives, _implicit) = nil
    def start_sequence(_anchor, _tag, _implicit, _style) = nil
    def start_mapping(_anchor, _tag, _implicit, _style) = nil
    def scalar(_value, _anchor, _tag, _plain, _quoted, _style) = nil
    def alias(_anchor) = nil
    def end_mapping = nil
    def end_sequence = nil
    def end_document(_implicit) = nil
    def end_stream = nil
    def empty = nil
    def streaming? = false
  end

  # Makes nodes of events.
  class TreeBuilder < Handler
    attr_reader :root

    def initialize
      @stack = []
    end

    def event_location(start_line, start_column, end_line, end_column)
      @start_line, @start_column, @end_line, @end_column = start_line, start_column, end_line, end_column
    end

    def start_stream(encoding) = enter(@root = Nodes::Stream.new(encoding))
    def start_document(version, tag_directives, implicit) = enter(Nodes::Document.new(version, tag_directives, implicit))
    def start_sequence(anchor, tag, implicit, style) = enter(Nodes::Sequence.new(anchor, tag, implicit, style))
    def start_mapping(anchor, tag, implicit, style) = enter(Nodes::Mapping.new(anchor, tag, implicit, style))
    def scalar(value, anchor, tag, plain, quoted, style) = finish(attach(Nodes::Scalar.new(value, anchor, tag, plain, quoted, style)))
    def alias(anchor) = finish(attach(Nodes::Alias.new(anchor)))
    def end_mapping = leave
    def end_sequence = leave
    def end_document(implicit = !streaming?) = leave.tap { it.implicit_end = implicit }
    def end_stream = leave

    private

    def enter(node) = @stack.push(attach(node)).last
    def leave = finish(@stack.pop)

    def attach(node)
      node.start_line, node.start_column = @start_line, @start_column
      @stack.last&.children&.push(node)
      node
    end

    def finish(node)
      node.end_line, node.end_column = @end_line, @end_column
      node
    end
  end

  module Handlers
    # Hands each document to a block, and keeps none.
    class DocumentStream < TreeBuilder
      def initialize(&block)
        super
        @block = block
      end

      def end_document(...)
        super
        @block.call(root.children.pop)
      end
    end
  end
end
