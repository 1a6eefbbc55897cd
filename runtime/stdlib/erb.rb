# frozen_string_literal: true

require "erb/compiler"
require "erb/util"

# Templates with Ruby inside. Running one evaluates computed code, so a build needs the compiler linked in.
class ERB
  VERSION = "6.0.1"

  def self.version = VERSION

  attr_reader :src, :encoding
  attr_accessor :filename, :lineno

  def initialize(template, trim_mode: nil, eoutvar: "_erbout")
    compiler = make_compiler(trim_mode)
    set_eoutvar(compiler, eoutvar)
    code, @encoding, frozen = compiler.compile(template)
    @src = code.force_encoding(@encoding)
    @filename = nil
    # The code starts with a line for each magic comment.
    @lineno = frozen ? -1 : 0
  end

  def make_compiler(trim_mode) = Compiler.new(trim_mode)

  def set_eoutvar(compiler, eoutvar = "_erbout")
    compiler.put_cmd = compiler.insert_cmd = "#{eoutvar}.<<"
    compiler.pre_cmd = ["#{eoutvar} = +''"]
    compiler.post_cmd = [eoutvar]
  end

  def location=((filename, lineno))
    @filename = filename
    @lineno = lineno if lineno
  end

  def result(scope = TOPLEVEL_BINDING.dup) = eval(src, scope, filename || "(erb)", lineno)
  def run(scope = TOPLEVEL_BINDING.dup) = print(result(scope))

  def result_with_hash(variables)
    # Block-local variables shadow any of the top level's that have the same names.
    scope = variables.empty? ? TOPLEVEL_BINDING.dup : TOPLEVEL_BINDING.eval("->(;#{variables.keys.join(",")}) { binding }").call
    variables.each_pair { |name, value| scope.local_variable_set(name, value) }
    result(scope)
  end

  def def_method(owner, signature, filename = "(ERB)")
    comments = src[/\A(?:#.*\n)*/]
    owner.module_eval("#{comments}def #{signature}\n#{src.delete_prefix(comments)}\nend\n", filename, -1)
  end

  def def_module(signature = "erb") = Module.new.tap { |owner| def_method(owner, signature, filename || "(ERB)") }

  def def_class(superclass = Object, signature = "result")
    Class.new(superclass).tap { |owner| def_method(owner, signature, filename || "(ERB)") }
  end

  module DefMethod
    module_function

    def def_erb_method(signature, template)
      return template.def_method(self, signature, template.filename || "(ERB)") unless template.is_a?(String)

      ERB.new(File.read(template)).def_method(self, signature, template)
    end
    public :def_erb_method
  end
end
