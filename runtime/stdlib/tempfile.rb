require "delegate"
require "tmpdir"

class Tempfile < DelegateClass(File)
  def self.create(basename = "", tmpdir = nil, mode: 0, anonymous: false, **options)
    file = nil
    Dir::Tmpname.create(basename, tmpdir) do |path|
      file = File.open(path, mode | File::RDWR | File::CREAT | File::EXCL, perm: 0o600, **options)
    end
    File.unlink(file.path) if anonymous
    return file unless block_given?

    begin
      yield file
    ensure
      file.close
      FileUtils.rm_f(file.path)
    end
  end

  def self.open(*arguments, **options)
    tempfile = new(*arguments, **options)
    return tempfile unless block_given?

    begin
      yield tempfile
    ensure
      tempfile.close
    end
  end

  attr_reader :path

  def initialize(basename = "", tmpdir = nil, mode: 0, **options)
    super(Tempfile.create(basename, tmpdir, mode:, **options))
    @reopen = ->(path) { File.open(path, mode | File::RDWR, **options) }
    @path = __getobj__.path
    at_exit { unlink }
  end

  def open
    close
    __setobj__(@reopen.(@path))
    __getobj__
  end

  def close(unlink_now = false)
    __getobj__.close
    unlink if unlink_now
  end

  def close! = close(true)

  def unlink
    return unless @path

    FileUtils.rm_f(@path)
    @path = nil
    true
  end
  alias delete unlink

  def size = closed? ? File.size(@path) : __getobj__.size
  alias length size

  def inspect = "#<#{self.class}:#{path}#{" (closed)" if closed?}>"
end
