# Runs the program at each path that it reads, and answers with a line of JSON. Starting Ruby costs as much as
# hundreds of programs do, so what each one has defined is undone instead.
require "delegate"
require "forwardable"
require "json"
require "stringio"

module Judge
  CORE = [Object, Integer, String, Symbol, Array, Hash, Enumerable, Comparable].to_h do |core|
    names = core.instance_methods(false) + core.private_instance_methods(false)
    [core, names.to_h { [it, core.instance_method(it)] }]
  end
  CHANGED = []

  def self.run(path)
    constants = Object.constants
    $stdout = StringIO.new(+"")
    failure = begin
      load path
      nil
    rescue Exception => error
      error
    end
    { printed: $stdout.string.scrub, failure: failure && { name: failure.class.name, message: failure.message.scrub } }
  ensure
    restore(constants, File.dirname(path))
  end

  def self.restore(constants, folder)
    CHANGED.uniq.each do |core, name|
      original = CORE[core][name]
      original ? core.define_method(name, original) : core.remove_method(name)
    end
    CHANGED.clear
    (Object.constants - constants).each { Object.send(:remove_const, it) }
    global_variables.grep(/\A\$kept/) { eval("#{it} = nil") }
    TOPLEVEL_BINDING.receiver.instance_eval { instance_variables.each { remove_instance_variable(it) } }
    $LOADED_FEATURES.reject! { it.start_with?(folder) }
  end

  CORE.each_key do |core|
    core.define_singleton_method(:method_added) { |name| CHANGED << [core, name] if equal?(core) }
  end
end

while (path = STDIN.gets(chomp: true))
  STDOUT.puts JSON.generate(Judge.run(path))
  STDOUT.flush
end
