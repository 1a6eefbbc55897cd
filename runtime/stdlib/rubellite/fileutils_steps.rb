require "etc"

# The steps that the commands of FileUtils share.
module FileUtils
  class << self
    def command(*words, noop: nil, verbose: nil)
      puts words.join(" ") if verbose
      yield unless noop
    end

    def each_path(name, list, **options, &action)
      paths = [list].flatten.map { File.path(it) }
      command(name, *paths, **options) { paths.each(&action) }
    end

    # A source goes inside `target` if that is a directory.
    def each_pair(name, list, target, **options)
      command(name, *list, target, **options) do
        [list].flatten.each do |source|
          path = list.is_a?(Array) || File.directory?(target) ? File.join(target, File.basename(source)) : File.path(target)
          raise ArgumentError, "same file: #{source} and #{path}" if !name.start_with?("ln") && File.identical?(source, path)

          yield File.path(source), path
        end
        nil
      end
    end

    # Yields `path`, and then all that is below it.
    def walk(path, force, &visit)
      begin
        yield path
      rescue SystemCallError
        raise unless force
      end
      Dir.each_child(path) { walk(File.join(path, it), force, &visit) } if File.directory?(path) && !File.symlink?(path)
    end

    # Makes the directory `target`, and yields each entry of `source` with its place there.
    def mirror(source, target)
      if File.expand_path(target).start_with?("#{File.expand_path(source)}/")
        raise ArgumentError, "cannot copy directory #{source} to itself #{target}"
      end

      Dir.mkdir(target) unless File.directory?(target)
      Dir.each_child(source) { yield File.join(source, it), File.join(target, it) }
      nil
    end

    def make_directory(path, mode)
      Dir.mkdir(path, mode || 0o777)
      File.chmod(mode, path) if mode
    end

    def copy_metadata(source, target)
      status = File.stat(source)
      File.utime(status.atime, status.mtime, target)
      File.chmod(status.mode & 0o7777, target)
    end

    def mode_text(mode) = mode.is_a?(Integer) ? mode.to_s(8) : mode
    def mode_flag(mode) = mode && " -m #{mode_text(mode)}"
    def owner_text(user, group) = group ? "#{user}:#{group}" : user || ":"

    def change_owner(user, group, path)
      File.lchown(user.is_a?(String) ? Etc.getpwnam(user).uid : user, group.is_a?(String) ? Etc.getgrnam(group).gid : group, path)
    end

    # `mode` is a number, or a change such as "u+x,go-w".
    def change_mode(mode, path)
      return File.chmod(mode, path) if mode.is_a?(Integer)

      File.chmod(mode.split(",").inject(File.stat(path).mode & 0o7777) { |bits, clause| changed(bits, clause, path) }, path)
    end

    private

    def changed(mode, clause, path)
      raise ArgumentError, "invalid file mode: #{clause}" unless clause.match?(/\A[ugoa]*(?:[-+=][rwxXstugo]*)+\z/)

      users = clause[/\A[ugoa]+/] || "a"
      mask = users.chars.map { { "u" => 0o4700, "g" => 0o2070, "o" => 0o1007, "a" => 0o7777 }[it] }.inject(:|)
      clause.scan(/([-+=])(\w*)/).inject(mode) do |current, (operator, rights)|
        bits = rights.chars.map { bits_of(it, current, path) }.inject(0, :|) & mask
        operator == "+" ? current | bits : operator == "-" ? current & ~bits : current & ~mask | bits
      end
    end

    def bits_of(right, mode, path)
      return File.directory?(path) ? 0o111 : 0 if right == "X"

      { "r" => 0o444, "w" => 0o222, "x" => 0o111, "s" => 0o6000, "t" => 0o1000 }[right] || (mode >> 3 * "ogu".index(right) & 7) * 0o111
    end
  end
end
