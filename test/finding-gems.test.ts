// Finding gems and autoloaded files. But for the last tests, the gems are made here and there is no Ruby.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import forVite from "rubellite/vite";
import { build } from "vite";
import { describe, expect, test } from "vitest";
import { satisfies } from "../src/gems/versions.ts";
import { linker } from "./support/builds.ts";
import { folderWith, projectWith } from "./support/folders.ts";
import { skipsGem } from "./support/gems.ts";
import { node, type Outcome, printing, rubellite, type RunOptions } from "./support/processes.ts";

type Files = Record<string, string>;

/** `more` goes into its specification. */
function gem(home: string, name: string, version: string, files: Files = {}, more = ""): Files {
  const sources = { [`lib/${name}.rb`]: `puts "${name} ${version}"`, ...files };
  return {
    [`${home}/specifications/${name}-${version}.gemspec`]: `# stub: ${name} ${version} ruby lib\n${more}\nabort`,
    ...Object.fromEntries(
      Object.entries(sources).map(([path, text]) => [`${home}/gems/${name}-${version}/${path}`, text]),
    ),
  };
}

function lock(...gems: string[]): Files {
  const specs = gems.map((entry) => `    ${entry}\n`).join("");
  return { Gemfile: "abort", "Gemfile.lock": `GEM\n  specs:\n${specs}\nPLATFORMS\n  ruby\n` };
}

function isolated(files: Files, more: RunOptions["env"] = {}): RunOptions & { cwd: string } {
  const cwd = projectWith(files);
  const unset = { RUBELLITE_NO_GEMS: undefined, GEM_PATH: undefined, BUNDLE_PATH: undefined };
  const env = { ...unset, BUNDLE_GEMFILE: undefined, PATH: "", HOME: cwd, GEM_HOME: join(cwd, "home") };
  return { cwd, env: { ...env, ...more } };
}

function bundle(options: RunOptions, ...words: string[]): Promise<Outcome> {
  return rubellite(["build", "main.rb", "--bundle", "-o", "app.mjs", ...words], options);
}

/** The bundle runs where there are no gems. */
async function expectEverywhere(options: RunOptions, output: string, ...words: string[]): Promise<string> {
  expect(await rubellite(["run", ...words, "main.rb"], options)).toEqual(printing(output));
  expect(await bundle(options, ...words)).toMatchObject({
    stderr: expect.not.stringContaining("warning"),
    status: 0,
  });
  expect(await node([join(options.cwd!, "app.mjs")], { cwd: folderWith() })).toEqual(printing(output));
  return readFileSync(join(options.cwd!, "app.mjs"), "utf8");
}

const versions = { ...gem("home", "money", "1.9.0"), ...gem("home", "money", "1.10.0") };

describe("with a lock file", () => {
  test("its versions come from wherever Bundler puts gems", async () => {
    const revision = "0123456789abcdef0123";
    const options = isolated({
      ...versions,
      ...gem("vendor/bundle/ruby/3.4.0", "words", "2.0", {
        "lib/words.rb": 'puts File.read(File.expand_path("../data/words.txt", __dir__))',
        "data/words.txt": "from a data file",
      }),
      ...gem("chosen/ruby/3.3.0", "tax", "1.0"),
      ".bundle/config": '---\nBUNDLE_PATH: "chosen"\n',
      "home/bundler/gems/tools-0123456789ab/saw/saw.gemspec": 'abort; spec.require_paths = ["source"]',
      "home/bundler/gems/tools-0123456789ab/saw/source/saw.rb": 'puts "from git"',
      "engines/cart/lib/cart.rb": 'puts "from a path"',
      "Gemfile.lock": [
        `GIT\n  remote: git@example.com:tools.git\n  revision: ${revision}\n  specs:\n    saw (0.1)\n`,
        "PATH\n  remote: engines/cart\n  specs:\n    cart (0.1)\n",
        lock("money (1.9.0)", "  tax (>= 0)", "tax (1.0)", "words (2.0)")["Gemfile.lock"],
      ].join("\n"),
      "main.rb": 'require "bundler/setup"\n%w[money words tax saw cart].each { |name| require name }',
    });
    const output = "money 1.9.0\nfrom a data file\ntax 1.0\nfrom git\nfrom a path\n";
    expect(await expectEverywhere(options, output)).not.toContain(options.cwd);
    expect(await node(["--import", "rubellite/register", "main.rb"], options)).toEqual(printing(output));
  });

  test.each([
    ["money (2.0.0)", "money 2.0.0 is in Gemfile.lock, but is not installed", "bundle install"],
    ["other (1.0)", "the gem money is not in Gemfile.lock", "bundle add money"],
  ])("%s: the gem is named, with what to do", async (locked, reason, command) => {
    const options = isolated({ ...versions, ...lock(locked), "main.rb": 'require "money"' });
    const failure = {
      stderr: expect.stringMatching(`cannot find money: ${reason}[^]*${command}`),
      status: 1,
    };
    expect(await rubellite(["run", "main.rb"], options)).toMatchObject(failure);
    expect(await bundle(options)).toMatchObject(failure);
  });
});

describe("without one", () => {
  test("the newest release serves, as far as `gem` and other gems allow", async () => {
    const options = isolated({
      ...versions,
      ...gem("home", "money", "2.0.0.rc1"),
      ...gem("home", "tax", "1.4"),
      ...gem("home", "tax", "2.0"),
      ...gem("home", "rates", "1.0"),
      ...gem("home", "rates", "3.0"),
      ...gem(
        "home",
        "shop",
        "1.0",
        { "lib/shop.rb": 'require "tax"\nbegin; require "optional"; rescue LoadError; end' },
        's.add_runtime_dependency(%q<tax>.freeze, ["~> 1.0".freeze])',
      ),
      "main.rb": 'gem "rates", "< 2"\nrequire "money"\nrequire "shop"\nrequire "rates"',
    });
    await expectEverywhere(options, "money 1.10.0\ntax 1.4\nrates 1.0\n");
  });

  test("-I wins, and --no-gems turns the search off", async () => {
    const options = isolated({ ...versions, "lib/money.rb": "puts :own", "main.rb": 'require "money"' });
    await expectEverywhere(options, "own\n", "-Ilib");
    expect((await rubellite(["run", "--no-gems", "main.rb"], options)).stderr).toContain("(LoadError)");
    expect((await bundle(options, "--no-gems")).status).toBe(1);
  });

  test("a C extension is named", async () => {
    const files = { "lib/fast.rb": 'require "fast/engine"', "lib/fast/engine.so": "" };
    const options = isolated({
      ...gem("home", "fast", "1.0", files, "# stub: ext/extconf.rb"),
      "main.rb": 'require "fast"',
    });
    const failure = { stderr: expect.stringContaining("the C extension of the gem fast"), status: 1 };
    expect(await rubellite(["run", "main.rb"], options)).toMatchObject(failure);
    expect(await bundle(options)).toMatchObject(failure);
  });
});

// As Gem::Requirement#satisfied_by? answers.
test.each([
  ["1.9", "~> 1.2", true],
  ["2.0", "~> 1.2", false],
  ["1.3.0", "~> 1.2.3", false],
  ["1.0.rc1", ">= 1.0", false],
  ["1.10", "> 1.9", true],
  ["1.0.0", "1", true],
  ["1.0", "!= 1", false],
])("%s satisfies %s: %s", (version, requirement, expected) => {
  expect(satisfies(version, requirement)).toBe(expected);
});

describe("autoloaded folders", () => {
  const models = {
    "app/models/line_item.rb": "puts :loading\nclass LineItem\n  include Priced\nend",
    "app/models/concerns/priced.rb": "module Priced\n  def price = Billing::RATE\nend",
    "app/models/billing.rb": "module Billing\n  RATE = TaxRate::VALUE\nend",
    "app/models/billing/tax_rate.rb": "class Billing::TaxRate\n  VALUE = 20\nend",
    "app/models/reports/daily_sales.rb": "module Reports\n  class DailySales; end\nend",
    "app/models/card_payment.rb": "class CardPayment; end",
    "app/models/misnamed.rb": "",
    "app/models/account.rb": 'require "active_record"\nSECRET = "server only"',
  };

  test("load by name, and only what is named is linked", async () => {
    const main = `
      puts :first
      p LineItem.new.price, Reports::DailySales, Reports.class
      p Object.const_get("#{%w[card][ARGV.size].capitalize}Payment")
      begin; Misnamed; rescue NameError => error; puts error.message[/to define.*/]; end`;
    const output = [
      "first\nloading\n20\nReports::DailySales\nModule\nCardPayment\n",
      "to define constant Misnamed, but didn't\n",
    ].join("");
    const options = isolated({ ...models, "main.rb": main });
    expect(await expectEverywhere(options, output, "--autoload", "app/models")).not.toContain("server only");
  });

  test("a constant that is only computed fails loudly in a build", async () => {
    const options = isolated({ ...models, "main.rb": "p Object.const_get(ARGV.first)" });
    await bundle(options, "--autoload", "app/models");
    expect((await node(["app.mjs", "CardPayment"], options)).stderr).toMatch(/card_payment.rb \(LoadError/);
    await bundle(options, "--autoload", "app/models", "--include", "app/models/card_*");
    expect(await node(["app.mjs", "CardPayment"], options)).toEqual(printing("CardPayment\n"));
  });
});

test.each([
  ['require "absent"', true],
  ['require_relative "middle"', true],
  ['module Shop\n  require_relative "absent"\nend', true],
  ['require "absent" if ARGV.any?', false],
  ['def later = require("absent")', false],
  ['exit if ARGV.empty?\nrequire "absent"', false],
  ['begin\n  require_relative "middle"\nrescue LoadError\nend', false],
])("in a build of %j, a missing file is fatal: %s", (main, isFatal) => {
  const entry = join(folderWith({ "main.rb": main, "middle.rb": 'require "absent"' }), "main.rb");
  const problems = [expect.objectContaining({ title: expect.stringMatching("cannot find (./)?absent") })];
  if (isFatal) expect(() => linker.link(entry)).toThrow(expect.objectContaining({ errors: problems }));
  else expect(linker.link(entry).warnings).toEqual(problems);
});

test.skipIf(skipsGem("liquid"))("Debian's Liquid and Ruby's uri need no options", async () => {
  const cwd = projectWith({
    ...lock("liquid (5.4.0)"),
    "main.js": 'import "./main.rb";',
    "main.rb": `require "liquid"\nrequire "uri"
      puts Liquid::Template.parse("{{ host | upcase }}").render("host" => URI("https://example.com/a").host)`,
  });
  await expectEverywhere({ cwd, env: { RUBELLITE_NO_GEMS: undefined } }, "EXAMPLE.COM\n");
  const plugins = [forVite({ gems: true })];
  await build({ root: cwd, plugins, logLevel: "silent", build: { ssr: "main.js" } });
  expect(await node(["dist/main.js"], { cwd })).toEqual(printing("EXAMPLE.COM\n"));
});
