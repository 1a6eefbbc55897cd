# What File and Dir do, asked of a Pathname.
class Pathname
  class << self
    def getwd = new(Dir.pwd)
    alias pwd getwd

    def glob(*arguments, **options, &block)
      paths = Dir.glob(*arguments, **options).map { |path| new(path) }
      return paths unless block

      paths.each(&block)
      nil
    end
  end

  %i[
    atime binread binwrite birthtime blockdev? chardev? ctime directory? executable? executable_real? exist? file?
    ftype grpowned? lstat mtime open owned? pipe? read readable? readable_real? readlines rename setgid? setuid?
    size size? socket? stat sticky? symlink? sysopen truncate world_readable? world_writable? writable?
    writable_real? write zero?
  ].each do |name|
    define_method(name) { |*arguments, **options, &block| File.public_send(name, @path, *arguments, **options, &block) }
  end

  def chmod(mode) = File.chmod(mode, @path)
  def chown(owner, group) = File.chown(owner, group, @path)
  def lchown(owner, group) = File.lchown(owner, group, @path)
  def utime(accessed, modified) = File.utime(accessed, modified, @path)
  def make_link(original) = File.link(original, @path)
  def make_symlink(original) = File.symlink(original, @path)
  def each_line(...) = File.foreach(@path, ...)
  def expand_path(...) = self.class.new(File.expand_path(@path, ...))
  def realpath(...) = self.class.new(File.realpath(@path, ...))
  def realdirpath(...) = self.class.new(File.realdirpath(@path, ...))
  def readlink = self.class.new(File.readlink(@path))
  def mountpoint? = exist? && (lstat.dev != parent.lstat.dev || lstat.ino == parent.lstat.ino)
  def empty? = directory? ? Dir.empty?(@path) : File.zero?(@path)

  def mkdir(...) = Dir.mkdir(@path, ...)
  def rmdir = Dir.rmdir(@path)
  def opendir(&) = Dir.open(@path, &)
  def entries = Dir.entries(@path).map { |name| self.class.new(name) }

  def unlink = directory? && !symlink? ? rmdir : File.unlink(@path)
  alias delete unlink

  def each_entry(&block)
    return to_enum(:each_entry) unless block

    entries.each(&block)
    nil
  end

  def children(with_directory = true)
    is_joined = with_directory && @path != "."
    Dir.children(@path).map { |name| self.class.new(is_joined ? File.join(@path, name) : name) }
  end

  def each_child(with_directory = true, &) = children(with_directory).each(&)

  def glob(pattern, flags = 0, &block)
    paths = Dir.glob(pattern, flags, base: @path).map { |path| self + path }
    return paths unless block

    paths.each(&block)
    nil
  end

  def find(ignore_error: true, &block)
    return to_enum(:find, ignore_error:) unless block

    catch(:prune) do
      yield self
      children.sort.each { |child| child.find(ignore_error:, &block) } if directory? && !symlink?
    end
    nil
  end

  def mkpath(mode: nil)
    descend { |folder| folder.mkdir(*mode) unless folder.directory? }
    self
  end

  def rmtree(**)
    children.each(&:rmtree) if directory? && !symlink?
    unlink if exist? || symlink?
    self
  end
end
