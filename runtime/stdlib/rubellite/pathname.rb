# A path as a value. Nothing in this file touches the file system.
class Pathname
  SEPARATOR_PAT = %r{/}

  def initialize(path)
    path = path.to_path if !path.is_a?(String) && path.respond_to?(:to_path)
    @path = String.try_convert(path)&.dup or raise TypeError, "Pathname.new requires a String, #to_path or #to_str"
    raise ArgumentError, "pathname contains null byte" if @path.include?("\0")
  end

  def to_s = @path.dup
  alias to_path to_s

  def inspect = "#<Pathname:#{@path}>"
  def hash = @path.hash

  def ==(other) = other.is_a?(Pathname) && other.path == @path
  alias === ==
  alias eql? ==

  # A folder sorts directly before what it holds.
  def <=>(other) = (@path.tr("/", "\0") <=> other.path.tr("/", "\0") if other.is_a?(Pathname))

  def freeze
    @path.freeze
    super
  end

  def absolute? = @path.start_with?("/")
  def relative? = !absolute?
  def root? = @path.match?(%r{\A/+\z})

  def basename(...) = self.class.new(File.basename(@path, ...))
  def dirname = self.class.new(File.dirname(@path))
  def extname = File.extname(@path)
  def split = [dirname, basename]
  def parent = self + ".."
  def fnmatch(pattern, ...) = File.fnmatch(pattern, @path, ...)
  def fnmatch?(...) = fnmatch(...)

  def sub_ext(extension) = self.class.new(@path.delete_suffix(extname) + extension)

  def each_filename(&block)
    return to_enum(:each_filename) unless block

    names.each(&block)
    nil
  end

  def descend(&block)
    return to_enum(:descend) unless block

    ascend.reverse_each(&block)
    nil
  end

  def ascend
    return to_enum(:ascend) unless block_given?

    yield self
    rest = @path
    while (found = %r{[^/]+/*\z}.match(rest)) && !(rest = found.pre_match).empty?
      yield self.class.new(rest.sub(%r{(?<=[^/])/+\z}, ""))
    end
  end

  # With `consider_symlink`, "a/.." stays, since "a" may be a link.
  def cleanpath(consider_symlink = false)
    kept = []
    names.each do |name|
      next if name == "." || (name == ".." && kept.empty? && absolute?)

      name == ".." && !consider_symlink && kept.any? && kept.last != ".." ? kept.pop : kept << name
    end
    return self.class.new(absolute? ? "/" : ".") if kept.empty?

    ending = "/." if names.last == "."
    ending ||= "/" if @path.end_with?("/")
    self.class.new("#{"/" if absolute?}#{kept.join("/")}#{ending if consider_symlink && kept.last != ".."}")
  end

  def +(other)
    other = Pathname.new(other) unless other.is_a?(Pathname)
    other.absolute? ? Pathname.new(other.path) : Pathname.new(append(@path, other.path))
  end
  alias / +

  def join(*parts)
    return self if parts.empty?

    self + parts.map { |part| Pathname.new(part) }.reverse.reduce { |tail, part| part + tail }
  end

  def relative_path_from(base)
    base = Pathname.new(base).cleanpath
    target = cleanpath
    if base.absolute? != target.absolute?
      raise ArgumentError, "different prefix: #{target.path[%r{\A/?}].inspect} and #{base.path.inspect}"
    end

    downward = target.names - ["."]
    upward = base.names - ["."]
    shared = downward.zip(upward).take_while { |mine, theirs| mine == theirs }.size
    raise ArgumentError, "base_directory has ..: #{base.path.inspect}" if upward.drop(shared).include?("..")

    steps = [".."] * (upward.size - shared) + downward.drop(shared)
    Pathname.new(steps.empty? ? "." : steps.join("/"))
  end

  protected

  attr_reader :path

  def names = @path.scan(%r{[^/]+})

  private

  # Cancels each leading ".." of `tail` against a name of `head`, and leaves the rest of both as written.
  def append(head, tail)
    loop do
      tail = tail.sub(%r{\A(?:\.(?:/+|\z))+}, "")
      found = %r{([^/]+)/*\z}.match(head) or break
      is_cancelled = found[1] != ".." && tail.match?(%r{\A\.\.(/|\z)})
      unless found[1] == "." || is_cancelled
        head = found.pre_match + found[1]
        return tail.empty? ? head : "#{head}/#{tail}"
      end
      head = found.pre_match
      tail = tail.sub(%r{\A\.\./*}, "") unless found[1] == "."
    end
    tail = tail.sub(%r{\A(?:\.\.(?:/+|\z))+}, "") unless head.empty?
    (head + tail).empty? ? "." : head + tail
  end
end

require "rubellite/pathname_files"
