require "etc"
require "fileutils"

class Dir
  def self.tmpdir
    candidates = [*ENV.values_at("TMPDIR", "TMP", "TEMP"), Etc.systmpdir, "."]
    found = candidates.find { it && !it.empty? && File.directory?(it) && File.writable?(it) }
    File.expand_path(found || raise(ArgumentError, "could not find a temporary directory"))
  end

  def self.mktmpdir(affixes = nil, parent = nil, **)
    path = Tmpname.create(affixes || "d", parent) { |candidate| mkdir(candidate, 0o700) }
    return path unless block_given?

    begin
      yield path.dup
    ensure
      FileUtils.remove_entry(path)
    end
  end

  module Tmpname
    # Yields new paths until the block does not find one taken.
    def self.create(affixes, parent = nil, **options)
      prefix, suffix = affixes
      raise ArgumentError, "unexpected prefix: #{prefix.inspect}" unless prefix.respond_to?(:to_str)
      raise ArgumentError, "unexpected suffix: #{suffix.inspect}" unless suffix.nil? || suffix.respond_to?(:to_str)

      name = "#{prefix}#{Time.now.strftime("%Y%m%d")}-#{Process.pid}-#{Random.urandom(4).unpack1("L").to_s(36)}#{suffix}"
      path = File.join(parent || Dir.tmpdir, name.delete("^,-.0-9A-Z_a-z~"))
      yield path, nil, options
      path
    rescue Errno::EEXIST
      retry
    end
  end
end
