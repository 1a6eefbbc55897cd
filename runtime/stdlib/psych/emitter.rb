module Psych
  # A Handler that writes each document once it has ended.
  class Emitter < TreeBuilder
    attr_accessor :indentation, :line_width, :canonical

    def initialize(io)
      super()
      @io, @indentation, @line_width, @canonical = io, 2, 0, false
    end

    def end_document(...) = writer.document(super).then { self }
    def end_stream = writer.finish.then { self }

    private

    def writer = @writer ||= Visitors::Emitter.new(@io, { indentation:, line_width:, canonical: })
  end

  # Writes each object that is pushed as a document, at once.
  class Stream < Visitors::YAMLTree
    class Emitter < Psych::Emitter
      def streaming? = true
    end

    def self.new(io) = super(Emitter.new(io), ScalarScanner.new(ClassLoader.new), {})

    def start(*)
      super
      return self unless block_given?

      begin
        yield self
      ensure
        finish
      end
    end
  end
end
