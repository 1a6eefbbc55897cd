import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { contentsOf, folderWith } from "./support/folders.ts";
import { cli, node, printing, rubellite } from "./support/processes.ts";

const project = {
  "main.rb": 'puts "main"\nrequire "shop/cart"\nrequire_relative "never" if ARGV.any?\nputs Cart, Item\n',
  "never.rb": 'puts "never"',
  "lib/shop/cart.rb": 'puts "cart"\nrequire_relative "a #1 %é"\nclass Cart; end\n',
  "lib/shop/a #1 %é.rb": 'require "shop/cart"\nclass Item; end\n',
};
const printed = printing("main\ncart\nCart\nItem\n");
const buildProject = ["build", "main.rb", "-I", "lib", "-o", "out"];

describe("output", () => {
  test("is a folder that runs wherever it is moved, with a module for each file", async () => {
    const cwd = folderWith(project);
    expect(await rubellite(buildProject, { cwd })).toEqual(printing(""));
    const moved = join(folderWith(), "some #where");
    renameSync(join(cwd, "out"), moved);
    expect(await node([join(moved, "main.js")], { cwd: folderWith() })).toEqual(printed);
    expect(await node([join(moved, "never.js")])).toEqual(printing("never\n"));
    const input = 'import "./main.js"; import "./lib/shop/cart.js"; import "./never.js";';
    expect(await node(["--input-type=module"], { cwd: moved, input })).toEqual(
      printing(`${printed.stdout}never\n`),
    );
  });

  test("is one module with --bundle", async () => {
    const cwd = folderWith(project);
    await rubellite(["build", "main.rb", "-I", "lib", "--bundle", "-o", "out/app.mjs"], { cwd });
    expect(Object.keys(contentsOf(join(cwd, "out")))).toEqual(["app.mjs"]);
    expect(await node([join(cwd, "out/app.mjs")])).toEqual(printed);
  });

  test("has an entry for each file of a folder", async () => {
    const cwd = folderWith({
      "src/one.rb": "puts 1",
      "src/deep/two.rb": 'require_relative "../one"; puts 2',
    });
    expect(await rubellite(["build", "src", "-o", "out"], { cwd })).toEqual(printing(""));
    expect(await node(["out/one.js"], { cwd })).toEqual(printing("1\n"));
    expect(await node(["out/deep/two.js"], { cwd })).toEqual(printing("1\n2\n"));
  });

  test("is the same from any folder", async () => {
    const [first, second] = await Promise.all(
      [0, 1].map(async () => {
        const gem = folderWith({ "lib/extra.rb": "puts __FILE__" });
        const cwd = folderWith({ ...project, "never.rb": 'require "extra"' });
        await rubellite([...buildProject, "-I", join(gem, "lib"), "--source-map"], { cwd });
        return contentsOf(join(cwd, "out"));
      }),
    );
    expect(Object.keys(first)).toContain("main.js.map");
    expect(first).toEqual(second);
  });

  test("carries the files that a gem reads, but not the program's own", async () => {
    const gem = folderWith({
      "lib/words.rb": `FOLDER = File.expand_path("../data", __dir__)
        def words(name) = File.readlines("#{FOLDER}/#{name}.txt", chomp: true)
        def locale = File.read(File.join(__dir__, "en.rb"))
        def version = File.open(Pathname(__dir__).parent.join("VERSION")) { it.seek(2); it.read }`,
      "data/de.txt": "grün\nrot\n",
      "lib/en.rb": "{}",
      VERSION: "1.2.3",
    });
    const cwd = folderWith({
      "main.rb":
        'require "words"; p words(:de), locale, version, Dir["#{FOLDER}/*"].size, File.exist?("#{__dir__}/key")',
      key: "private",
    });
    await rubellite(["build", "main.rb", "-I", join(gem, "lib"), "--bundle", "-o", "app.mjs"], { cwd });
    expect(await node([join(cwd, "app.mjs")], { cwd: folderWith() })).toEqual(
      printing('["grün", "rot"]\n"{}"\n"2.3"\n1\nfalse\n'),
    );
  });

  test("keeps Ruby's lines in backtraces", async () => {
    const cwd = folderWith({ "main.rb": 'require_relative "inner"', "inner.rb": '\n\nraise "no"' });
    await rubellite(["build", "main.rb", "--bundle", "-o", "app.mjs"], { cwd });
    const { stderr, status } = await node(["app.mjs"], { cwd });
    expect(status).toBe(1);
    expect(stderr).toMatch(
      /^inner.rb:3:in '<top \(required\)>': no \(RuntimeError\)\n.*from main.rb:1:in '<main>'\n$/s,
    );
  });
});

describe("safety", () => {
  test("reports the errors of all files, and leaves the last build as it was", async () => {
    const cwd = folderWith(project);
    await rubellite(buildProject, { cwd });
    const before = contentsOf(join(cwd, "out"));
    writeFileSync(join(cwd, "never.rb"), "def");
    writeFileSync(join(cwd, "lib/shop/cart.rb"), "\n)");
    const { stderr, status } = await rubellite(buildProject, { cwd });
    expect(status).toBe(1);
    expect(stderr.match(/^\S+:\d+(?=:\d+: error)/gm)).toEqual(["lib/shop/cart.rb:2", "never.rb:1"]);
    expect(contentsOf(join(cwd, "out"))).toEqual(before);
    await rubellite(["build", "main.rb", "-o", "fresh"], { cwd });
    expect(existsSync(join(cwd, "fresh"))).toBe(false);
  });

  test("shows the progress of a long build, and leaves a working program if it is killed", async () => {
    const parts = Array.from({ length: 300 }, (_, number) => `part${number}`);
    const cwd = folderWith({
      "main.rb": "puts 1",
      ...Object.fromEntries(parts.map((part) => [`${part}.rb`, "0"])),
    });
    const words = ["build", "main.rb", "-o", "out"];
    await rubellite(words, { cwd });
    writeFileSync(
      join(cwd, "main.rb"),
      `${parts.map((part) => `require_relative "${part}"\n`).join("")}puts 1`,
    );
    const child = spawn(process.execPath, [cli, ...words], { cwd });
    const closed = once(child, "close");
    const [progress] = await once(child.stderr, "data");
    child.kill("SIGKILL");
    await closed;
    expect(String(progress)).toMatch(/^Compiling file 100: part\d+\.rb\n/);
    expect(await node(["out/main.js"], { cwd })).toEqual(printing("1\n"));
  });

  test("deletes only its own stale files", async () => {
    const cwd = folderWith({ ...project, "other.rb": "puts 2", "out/notes.js": "mine" });
    await rubellite(["build", "other.rb", "-o", "out"], { cwd });
    await rubellite(buildProject, { cwd });
    writeFileSync(join(cwd, "out/never.js"), "edited");
    writeFileSync(join(cwd, "main.rb"), "puts 1");
    await rubellite(buildProject, { cwd });
    expect(contentsOf(join(cwd, "out"))).toMatchObject({ "notes.js": "mine", "never.js": "edited" });
    expect(existsSync(join(cwd, "out/lib/shop/cart.js"))).toBe(false);
    expect(await node(["out/other.js"], { cwd })).toEqual(printing("2\n"));
  });

  test.each([
    [["script", "--bundle", "-o", "script"], "script is a Ruby source"],
    [["script", "--bundle", "-o", "other.rb"], "other.rb is a Ruby source"],
    [["script", "--bundle", "-o", "new/"], "new/ is a folder"],
    [["script", "-o", "other.rb"], "other.rb names a file"],
    [["script", "-o", "."], '"type": "module"'],
  ])("refuses to write with %j", async (words, message) => {
    const files = { "other.rb": "puts 2", "package.json": "{}", script: "puts 1" };
    const cwd = folderWith(files);
    expect(await rubellite(["build", ...words], { cwd })).toMatchObject({
      stderr: expect.stringContaining(message),
      status: 1,
    });
    expect(contentsOf(cwd)).toEqual(files);
  });

  test("among the sources, overwrites its own modules and no other", async () => {
    const cwd = folderWith({ "main.rb": "puts 1", "other.rb": "", "other.js": "mine" });
    await rubellite(["build", "main.rb", "-o", "."], { cwd });
    writeFileSync(join(cwd, "main.rb"), "puts 2");
    expect(await rubellite(["build", "main.rb", "-o", "."], { cwd })).toEqual(printing(""));
    expect(await rubellite(["build", ".", "-o", "."], { cwd })).toMatchObject({
      stderr: expect.stringContaining("other.js was not written by a build"),
      status: 1,
    });
    expect(contentsOf(cwd)["other.js"]).toBe("mine");
  });

  test("keeps text as data", async () => {
    const text = "</script><!-- \u2028 */ ` ${x}";
    const cwd = folderWith({ "`${*.rb": `# ${text}\nputs '${text}', "${text}#{1}", %r{</script>}.source` });
    await rubellite(["build", "`${*.rb", "--bundle", "-o", "app.mjs"], { cwd });
    expect(readFileSync(join(cwd, "app.mjs"), "utf8")).not.toMatch(/<\/script|<!--|\u2028/);
    expect(await node(["app.mjs"], { cwd })).toEqual(printing(`${text}\n${text}1\n</script>\n`));
  });
});

describe("what cannot be seen at build time", () => {
  test("a missing file is a warning, then a LoadError", async () => {
    const cwd = folderWith({
      "main.rb": 'begin\n  require "absent"\nrescue LoadError => error\n  puts error.message\nend',
    });
    const outcome = await rubellite(["build", "main.rb", "-o", "out"], { cwd });
    expect(outcome).toMatchObject({
      stderr: expect.stringMatching(/^main.rb:2:3: warning: cannot find absent/),
      status: 0,
    });
    expect(await node(["out/main.js"], { cwd })).toEqual(printing("cannot load such file -- absent\n"));
  });

  test("--include names the files of a computed require", async () => {
    const cwd = folderWith({ "main.rb": "require ARGV.first", "lib/plugins/one.rb": "puts 1" });
    expect((await rubellite([...buildProject, "--include", "plugins/*"], { cwd })).status).toBe(0);
    expect(await node(["out/main.js", "plugins/one"], { cwd })).toEqual(printing("1\n"));
  });

  test("a computed eval needs --with-compiler", async () => {
    const cwd = folderWith({ "main.rb": "base = 40\np eval(ARGV.first)" });
    const words = ["build", "main.rb", "--bundle", "-o", "app.mjs"];
    expect((await rubellite(words, { cwd })).stderr).toMatch(/^main.rb:2:3: warning: .*--with-compiler/s);
    expect(await node(["app.mjs", "1"], { cwd })).toMatchObject({
      stderr: expect.stringContaining("--with-compiler"),
      status: 1,
    });
    expect(await rubellite([...words, "--with-compiler"], { cwd })).toEqual(printing(""));
    expect(await node(["app.mjs", "[base, 2].sum"], { cwd })).toEqual(printing("42\n"));
  });
});
