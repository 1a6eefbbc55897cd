# Lays out text within a width. Text waits in a queue until the line overflows; then the outermost group
# that has a breakable waiting turns all of its breakables into new lines.
class PrettyPrint
  # `waiting` counts its breakables in the queue.
  Group = Struct.new(:depth, :waiting, :broken)
  # A text, or with a `group`, a breakable.
  Piece = Struct.new(:text, :width, :group, :indent)
  private_constant :Group, :Piece

  def self.format(output = +"", width = 79, newline = "\n", genspace = nil)
    printer = new(output, width, newline, &genspace)
    yield printer
    printer.flush
    output
  end

  def self.singleline_format(output = +"", *, &) = format(output, Float::INFINITY, &)

  attr_reader :output, :maxwidth, :newline, :genspace, :indent, :current_group

  def initialize(output = +"", maxwidth = 79, newline = "\n", &genspace)
    @output = output
    @maxwidth = maxwidth
    @newline = newline
    @genspace = genspace || ->(count) { " " * count }
    @indent = @column = @queued_width = 0
    @queue = []
    @current_group = Group.new(0, 0, false)
    @unbroken_by_depth = [[@current_group]]
  end

  def text(text, width = text.length)
    return enqueue(Piece.new(text, width)) unless @queue.empty?

    @output << text
    @column += width
  end

  def breakable(separator = " ", width = separator.length)
    @current_group.waiting += 1
    enqueue(Piece.new(separator, width, @current_group, @indent))
    flush if @current_group.broken
  end

  def fill_breakable(separator = " ", width = separator.length) = group { breakable(separator, width) }

  def group(indent = 0, opening = "", closing = "", opening_width = opening.length, closing_width = closing.length, &)
    text(opening, opening_width)
    group_sub { nest(indent, &) }
    text(closing, closing_width)
  end

  def group_sub
    outer = @current_group
    inner = @current_group = Group.new(outer.depth + 1, 0, false)
    (@unbroken_by_depth[inner.depth] ||= []) << inner
    yield
  ensure
    @current_group = outer
    forget(inner) if inner.waiting == 0
  end

  def nest(indent)
    @indent += indent
    yield
  ensure
    @indent -= indent
  end

  def flush
    emit until @queue.empty?
  end

  private

  def enqueue(piece)
    @queue << piece
    @queued_width += piece.width
    return if piece.group&.broken

    while @column + @queued_width > @maxwidth
      group = break_outermost or return
      emit while group.waiting > 0
      emit while @queue.first && !@queue.first.group
    end
  end

  # Every group further out than the one that breaks is broken too.
  def break_outermost
    @unbroken_by_depth.each do |groups|
      index = groups.rindex { |group| group.waiting > 0 }
      (index ? [groups[index]] : groups).each { |group| group.broken = true }
      return groups.delete_at(index) if index

      groups.clear
    end
    nil
  end

  def forget(group) = @unbroken_by_depth[group.depth].delete_if { |other| other.equal?(group) }

  def emit
    piece = @queue.shift
    group = piece.group
    @queued_width -= piece.width
    group.waiting -= 1 if group
    if group&.broken
      @output << @newline
      @output << @genspace.call(@column = piece.indent)
    else
      forget(group) if group&.waiting == 0
      @output << piece.text
      @column += piece.width
    end
  end
end
