module FileUtils
  VERSION = "1.8.0"

  module_function

  def pwd = Dir.pwd
  def cd(directory, verbose: nil, &) = FileUtils.command("cd", directory, verbose:) { Dir.chdir(directory, &) }
  def compare_file(first, second) = File.binread(first) == File.binread(second)
  def uptodate?(file, others) = File.exist?(file) && others.all? { !File.exist?(it) || File.mtime(file) > File.mtime(it) }

  def mkdir(list, mode: nil, **)
    FileUtils.each_path("mkdir#{FileUtils.mode_flag(mode)}", list, **) { FileUtils.make_directory(it, mode) }
  end

  def mkdir_p(list, mode: nil, **)
    FileUtils.each_path("mkdir -p#{FileUtils.mode_flag(mode)}", list, **) do |path|
      next if File.directory?(path)

      FileUtils.mkdir_p(File.dirname(path), mode:)
      FileUtils.make_directory(path, mode) unless File.directory?(path)
    end
  end

  def rmdir(list, parents: nil, **)
    FileUtils.each_path(parents ? "rmdir -p" : "rmdir", list, **) do |path|
      Dir.rmdir(path)
      begin
        Dir.rmdir(path) until !parents || [".", "/"].include?(path = File.dirname(path))
      rescue Errno::ENOTEMPTY, Errno::EINVAL, Errno::ENOENT
        next
      end
    end
  end

  def touch(list, mtime: nil, nocreate: nil, **)
    FileUtils.each_path("touch#{" -c" if nocreate}#{mtime&.strftime(" -t %Y%m%d%H%M.%S")}", list, **) do |path|
      File.write(path, "") unless nocreate || File.exist?(path)
      File.utime(mtime, mtime, path)
    end
  end

  def chmod(mode, list, **) = FileUtils.each_path("chmod #{FileUtils.mode_text(mode)}", list, **) { FileUtils.change_mode(mode, it) }

  def chmod_R(mode, list, force: nil, **)
    FileUtils.each_path("chmod -R#{"f" if force} #{FileUtils.mode_text(mode)}", list, **) do |root|
      FileUtils.walk(root, force) { FileUtils.change_mode(mode, it) unless File.symlink?(it) }
    end
  end

  def chown(user, group, list, **)
    FileUtils.each_path("chown #{FileUtils.owner_text(user, group)}", list, **) { FileUtils.change_owner(user, group, it) }
  end

  def chown_R(user, group, list, force: nil, **)
    FileUtils.each_path("chown -R#{"f" if force} #{FileUtils.owner_text(user, group)}", list, **) do |root|
      FileUtils.walk(root, force) { FileUtils.change_owner(user, group, it) }
    end
  end

  def compare_stream(first, second) = first.read.b == second.read.b
  def copy_stream(source, target) = IO.copy_stream(source, target)

  def install(list, target, mode: nil, owner: nil, group: nil, preserve: nil, **)
    FileUtils.each_pair("install -c#{" -p" if preserve}#{FileUtils.mode_flag(mode)}", list, target, **) do |from, to|
      FileUtils.mkdir_p(File.dirname(to))
      FileUtils.remove_file(to, true)
      FileUtils.copy_file(from, to, preserve)
      FileUtils.change_mode(mode, to) if mode
      FileUtils.change_owner(owner, group, to) if owner || group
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

  def copy_file(source, target, preserve = false, _dereference = true)
    File.open(target, "wb", File.stat(source).mode & 0o777) { it.write(File.binread(source)) }
    FileUtils.copy_metadata(source, target) if preserve
  end

  def copy_entry(source, target, preserve = false, dereference_root = false, remove_destination = false)
    source = File.realpath(source) if dereference_root
    File.unlink(target) if remove_destination && (File.file?(target) || File.symlink?(target))
    return File.symlink(File.readlink(source), target) if File.symlink?(source)
    return FileUtils.copy_file(source, target, preserve) unless File.directory?(source)

    FileUtils.mirror(source, target) { |from, to| FileUtils.copy_entry(from, to, preserve, false, remove_destination) }
    FileUtils.copy_metadata(source, target) if preserve
  end

  def link_entry(source, target, dereference_root = false, remove_destination = false)
    source = File.realpath(source) if dereference_root
    File.unlink(target) if remove_destination && File.file?(target)
    return File.link(source, target) unless File.lstat(source).directory?

    FileUtils.mirror(source, target) { |from, to| FileUtils.link_entry(from, to, false, remove_destination) }
  end

  def cp(list, target, preserve: nil, **)
    FileUtils.each_pair(preserve ? "cp -p" : "cp", list, target, **) { |from, to| FileUtils.copy_file(from, to, preserve) }
  end

  def cp_r(list, target, preserve: nil, dereference_root: true, remove_destination: nil, **)
    FileUtils.each_pair("cp -r#{"p" if preserve}#{" --remove-destination" if remove_destination}", list, target, **) do |from, to|
      FileUtils.copy_entry(from, to, preserve, dereference_root, remove_destination)
    end
  end

  def cp_lr(list, target, dereference_root: true, remove_destination: false, **)
    FileUtils.each_pair("cp -lr#{" --remove-destination" if remove_destination}", list, target, **) do |from, to|
      FileUtils.link_entry(from, to, dereference_root, remove_destination)
    end
  end

  def mv(list, target, force: nil, secure: nil, **)
    FileUtils.each_pair(force ? "mv -f" : "mv", list, target, **) do |from, to|
      raise Errno::EEXIST, to if File.directory?(to) && !File.symlink?(to)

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

  require "rubellite/fileutils_steps"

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
