module FileUtils
  VERSION = "1.8.0"

  module_function

  def pwd = Dir.pwd
  def cd(directory, verbose: nil, &) = FileUtils.command("cd", directory, verbose:) { Dir.chdir(directory, &) }
  def compare_file(first, second) = File.binread(first) == File.binread(second)
  def uptodate?(file, others) = File.exist?(file) && others.all? { !File.exist?(it) || File.mtime(file) > File.mtime(it) }

  def mkdir(list, mode: nil, **) = FileUtils.each_path("mkdir", list, **) { Dir.mkdir(it, mode || 0o777) }
  def rmdir(list, **) = FileUtils.each_path("rmdir", list, **) { Dir.rmdir(it) }

  def mkdir_p(list, mode: nil, **)
    FileUtils.each_path("mkdir -p", list, **) do |path|
      next if File.directory?(path)

      FileUtils.mkdir_p(File.dirname(path), mode:)
      Dir.mkdir(path, mode || 0o777) unless File.directory?(path)
    end
  end

  def touch(list, mtime: nil, nocreate: nil, **)
    FileUtils.each_path("touch", list, **) do |path|
      File.write(path, "") unless nocreate || File.exist?(path)
      File.utime(mtime, mtime, path)
    end
  end

  def chmod(mode, list, **)
    FileUtils.each_path("chmod #{mode.is_a?(Integer) ? mode.to_s(8) : mode}", list, **) do |path|
      File.chmod(mode.is_a?(Integer) ? mode : FileUtils.symbolic_mode(mode, path), path)
    end
  end

  def chmod_R(mode, list, force: nil, **)
    FileUtils.chmod(mode, [list].flatten.flat_map { |path| [path, *Dir.glob(File.join(path, "**/*"), File::FNM_DOTMATCH)] }, **)
  end

  def compare_stream(first, second) = first.read.b == second.read.b
  def copy_stream(source, target) = IO.copy_stream(source, target)

  def install(list, target, mode: nil, preserve: nil, **)
    FileUtils.each_pair("install -c", list, target, **) do |from, to|
      FileUtils.mkdir_p(File.dirname(to))
      FileUtils.remove_file(to, true)
      FileUtils.copy_file(from, to, preserve)
      FileUtils.chmod(mode, to) if mode
    end
  end

  def ln(list, target, force: nil, **)
    FileUtils.each_pair(force ? "ln -f" : "ln", list, target, **) do |from, to|
      FileUtils.remove_file(to, true) if force
      File.link(from, to)
    end
  end

  def rm(list, force: nil, **) = FileUtils.each_path(force ? "rm -f" : "rm", list, **) { FileUtils.remove_file(it, force) }
  def rm_f(list, **) = FileUtils.rm(list, force: true, **)
  def rm_rf(list, **) = FileUtils.rm_r(list, force: true, **)

  def rm_r(list, force: nil, secure: nil, **)
    FileUtils.each_path(force ? "rm -rf" : "rm -r", list, **) { FileUtils.remove_entry(it, force) }
  end

  def remove_file(path, force = false)
    File.unlink(path)
  rescue SystemCallError
    raise unless force
  end

  def remove_entry(path, force = false)
    return File.unlink(path) unless File.lstat(path).directory?

    Dir.each_child(path) { FileUtils.remove_entry(File.join(path, it), force) }
    Dir.rmdir(path)
  rescue SystemCallError
    raise unless force
  end

  def copy_file(source, target, preserve = false)
    status = File.stat(source)
    File.open(target, "wb", status.mode & 0o777) { it.write(File.binread(source)) }
    File.utime(status.atime, status.mtime, target) if preserve
  end

  def copy_entry(source, target, preserve = false)
    return File.symlink(File.readlink(source), target) if File.symlink?(source)
    return FileUtils.copy_file(source, target, preserve) unless File.directory?(source)
    if File.expand_path(target).start_with?("#{File.expand_path(source)}/")
      raise ArgumentError, "cannot copy directory #{source} to itself #{target}"
    end

    FileUtils.mkdir_p(target)
    Dir.each_child(source) { FileUtils.copy_entry(File.join(source, it), File.join(target, it), preserve) }
  end

  def cp(list, target, preserve: nil, **)
    FileUtils.each_pair("cp", list, target, **) { |from, to| FileUtils.copy_file(from, to, preserve) }
  end

  def cp_r(list, target, preserve: nil, **)
    FileUtils.each_pair("cp -r", list, target, **) { |from, to| FileUtils.copy_entry(File.realpath(from), to, preserve) }
  end

  def mv(list, target, force: nil, **)
    FileUtils.each_pair("mv", list, target, **) do |from, to|
      File.rename(from, to)
    rescue Errno::EXDEV
      FileUtils.copy_entry(from, to, true)
      FileUtils.remove_entry(from)
    rescue SystemCallError
      raise unless force
    end
  end

  def ln_s(list, target, force: nil, **)
    FileUtils.each_pair(force ? "ln -sf" : "ln -s", list, target, **) do |from, to|
      FileUtils.remove_file(to, true) if force
      File.symlink(from, to)
    end
  end

  def ln_sf(list, target, **) = FileUtils.ln_s(list, target, force: true, **)

  {
    getwd: :pwd, chdir: :cd, identical?: :compare_file, cmp: :compare_file, mkpath: :mkdir_p, makedirs: :mkdir_p,
    remove: :rm, safe_unlink: :rm_f, rmtree: :rm_rf, remove_dir: :remove_entry, remove_entry_secure: :remove_entry,
    copy: :cp, move: :mv, link: :ln, symlink: :ln_s
  }.each { |name, original| module_function alias_method(name, original) }

  METHODS = singleton_methods.freeze

  class << self
    def commands = METHODS.map(&:name)
    def have_option?(name, option) = options_of(name).include?(option.to_s)
    def collect_method(option) = commands.select { |name| have_option?(name, option) }
    def options = commands.flat_map { |name| options_of(name) }.uniq

    # What a command does not name, it passes on to `command`.
    def options_of(name)
      raise ArgumentError, "no such method: #{name}" unless METHODS.include?(name.to_sym)

      method(name).parameters.flat_map { |kind, word| kind == :key ? word.name : kind == :keyrest ? %w[noop verbose] : [] }
    end

    # The permissions of `path` after a change such as "u+x,go-w".
    def symbolic_mode(changes, path)
      changes.split(",").inject(File.stat(path).mode & 0o7777) do |mode, change|
        match = /\A([ugoa]*)([-+=])([rwx]*)\z/.match(change)
        raise NotImplementedError, "The mode #{change} is not supported by Rubellite" unless match

        users, operator, rights = match.captures
        mask = users.empty? ? 0o777 : users.chars.map { { "u" => 0o700, "g" => 0o70, "o" => 7, "a" => 0o777 }[it] }.inject(:|)
        bits = rights.chars.uniq.sum { { "r" => 0o444, "w" => 0o222, "x" => 0o111 }[it] } & mask
        operator == "+" ? mode | bits : operator == "-" ? mode & ~bits : mode & ~mask | bits
      end
    end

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
  end

  # The same commands, with some options always on.
  { Verbose: { verbose: true }, NoWrite: { noop: true }, DryRun: { noop: true, verbose: true } }.each do |title, fixed|
    variant = const_set(title, Module.new.include(self))
    METHODS.each do |name|
      given = fixed.select { |option, _| have_option?(name, option) }
      is_dropped = fixed[:noop] && name.match?(/\A(copy|remove)_/)
      variant.define_method(name) { |*values, **options, &block| super(*values, **options, **given, &block) unless is_dropped }
    end
    variant.extend(variant)
  end
end
