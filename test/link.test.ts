import { join } from "node:path";
import { describe, expect, test } from "vitest";
import type { LinkedProgram } from "../src/link/linker.ts";
import { linker, writeProgram } from "./support/builds.ts";
import { folderWith } from "./support/folders.ts";
import { node, printing } from "./support/processes.ts";

function link(main: string, files: Record<string, string> = {}): LinkedProgram {
  const folder = folderWith({ "app/main.rb": main, ...files });
  return linker.link(join(folder, "app/main.rb"), { loadPaths: [join(folder, "gem/lib")], exports: false });
}

describe("the require graph", () => {
  test.each([
    ['require "thing"', "gem/lib/thing.rb"],
    ['require "thing.rb" unless defined?(Thing)', "gem/lib/thing.rb"],
    ['require_relative "../gem/lib/thing"; require "thing"', "gem/lib/thing.rb"],
    ['require "kinds/#{"THING".downcase}"', "gem/lib/kinds/thing.rb"],
    ["%w[thing].each { |name| require name }", "gem/lib/thing.rb"],
    ['autoload :Thing, "thing"; Thing', "gem/lib/thing.rb"],
    ['load File.join(__dir__, "thing.rb")', "app/thing.rb"],
    ['require_relative "#{__dir__}/thing"', "app/thing.rb"],
    ['require File.expand_path("../../shared/thing", __FILE__)', "shared/thing.rb"],
    ['ROOT = File.dirname(__dir__); require ROOT + "/shared/thing"', "shared/thing.rb"],
    ['lib = File.expand_path("lib", __dir__); $LOAD_PATH.unshift(lib); require "thing"', "app/lib/thing.rb"],
    ['Dir["#{__dir__}/parts/**/*.rb"].sort.each { |path| require path }', "app/parts/deep/thing.rb"],
  ])("follows %s", async (main, name) => {
    const program = link(main, { [name]: 'Thing = 1; puts "loaded"' });
    expect(program.warnings).toEqual([]);
    expect(await node([writeProgram(program)], { cwd: folderWith({ "elsewhere.txt": "" }) })).toEqual(
      printing("loaded\n"),
    );
  });

  test("prefers a built-in library to a file of its name", async () => {
    const program = link('p require("set")', { "gem/lib/set.rb": "raise" });
    expect(await node([writeProgram(program)])).toEqual(printing("false\n"));
  });

  test("only warns of a broken file that a computed path happens to match", () => {
    const { warnings } = link('require "kinds/#{ARGV.first}"', { "gem/lib/kinds/bad.rb": ")" });
    expect(warnings.map(({ filename }) => filename)).toEqual([expect.stringMatching(/kinds\/bad.rb$/)]);
  });
});

describe("pruning", () => {
  test.each([
    'puts "ab".upcase',
    'puts "ab".send(:upcase), "ab".public_send("center", ARGV.size)',
    'puts "ab".send("up#{ARGV.first}")',
    "def each(&block) = [1].each(&block)\nputs [1].inject(ARGV.size) { |sum, item| sum + item }, [1].map(&:to_s)",
    'twice = ->(n) { n * 2 }; both = twice >> twice; p [1].map(&both), "a".to_sym',
    'class Job; def initialize(&work) = @work = work || DEFAULT; def run = 1.then(&@work); end\nDEFAULT = proc { "a".to_sym }',
    'def twice = @twice ||= ->(n) { n * 2 }\np [1].map(&twice), "a".to_sym',
  ])("drops what %s cannot reach", (main) => {
    const { runtimeCode } = link(main);
    expect(runtimeCode).not.toContain('"swapcase"');
    expect(runtimeCode).not.toContain('coreClass("Complex"');
  });

  test.each([
    'puts "Ab".send("esacpaws".reverse)',
    'puts "Ab".send("swap#{"case"}")',
    'puts "Ab".method("swapcase").call',
    'puts "Ab".send(:send, "esacpaws".reverse)',
    'name = :swapcase; puts ["Ab"].map(&name)',
    'puts ["Ab"].map(&"esacpaws".reverse.to_sym)',
    'def flip(&block) = (block ||= :swapcase; ["Ab"].map(&block)); puts flip',
    'step = -> { 0 }; [1].each { step, = :swapcase }; puts ["Ab"].map(&step)',
    'step = nil; [:swapcase] => [step]; puts ["Ab"].map(&step)',
    'step = nil; eval("step = :swapcase"); puts ["Ab"].map(&step)',
    'puts [:swapcase].flat_map { ["Ab"].map(&it) }',
    'class Job; attr_writer :step; def run = ["Ab"].map(&@step); end; job = Job.new; job.step = :swapcase; puts job.run',
    'instance_variable_set(:@step, :swapcase); puts ["Ab"].map(&@step)',
    'Object.const_set(:STEP, :swapcase); puts ["Ab"].map(&STEP)',
    'def step = [0].each { return :swapcase }.then { nil }\nputs ["Ab"].map(&step)',
    'def step = (yield; nil)\nputs ["Ab"].map(&step { break :swapcase })',
    'puts ["Ab"].map(&Struct.new(:step).new(:swapcase).step)',
    'def first = nil\nputs ["Ab"].map(&[:swapcase].first)',
    'class Any; define_method("gnissim_dohtem".reverse) { |*| ["aB"] }; end; puts Any.new',
    'class Any; def list(*) = ["aB"]; alias method_missing list; end; puts Any.new',
    'class Any; attr_accessor :instance_variables_to_inspect; end; any = Any.new; any.instance_variables_to_inspect = []; puts "aB" if any.inspect.count("@") == 0',
    'class String; alias flip swapcase; end; puts "Ab".flip',
    'class String; alias_method :run, :send; end; puts "Ab".run("esacpaws".reverse)',
    'class Text < String; def swapcase = super; end; puts Text.new("Ab").send(:swapcase)',
    'puts "aB" if String.instance_methods.any? { |name| name.start_with?("swapc") }',
    'puts "aB" if Object.const_get("xelpmoC".reverse).name.size == 7',
    'puts eval(%q("Ab".send("esacpaws".reverse)))',
    'class Unit < Numeric; def to_f = 1.0; end; puts "aB" if 1 + Unit.new == 2',
    'puts "a".class.new("aB")',
    'class Level; include Comparable; def <=>(other) = 0; end; puts "aB" if Level.new == Level.new',
    'puts "aB" if [1].each { 0 }.each.next == 1 && 255.to_s(16) == "ff"',
    'class Quiet; def respond_to?(*) = super; def to_ary = ["aB"]; end; puts Quiet.new',
  ])("keeps what %s can reach", async (main) => {
    expect(await node([writeProgram(link(main))])).toEqual(printing("aB\n"));
  });

  test("can say why it keeps something", () => {
    const { explain } = link("puts 1");
    expect(explain("to_s")?.at(-1)).toBe("puts (main.rb:1)");
    for (const step of explain("to_s")!) expect(step).toMatch(/\(\S+:\d+\)$/);
    expect(explain("swapcase")).toBeUndefined();
  });
});
