// What the WebAssembly build of Ruby cannot record: each host/NAME.out is from a native Ruby 3.1.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, recordedFor } from "./support/folders.ts";
import { node, printing, repository, rubellite, runCode } from "./support/processes.ts";

const folder = join(repository, "test/host");

test.for(readdirSync(folder).filter((name) => name.endsWith(".rb")))("%s", async (name, { skip }) => {
  skip(name === "locks.rb" && !existsSync("/usr/bin/flock"), "File#flock needs the flock command");
  const path = join(folder, name);
  expect(await rubellite(["run", path], { cwd: folderWith() })).toEqual(printing(recordedFor(path)));
});

test("exit! skips at_exit, and a file that is left open is flushed at an ordinary end", async () => {
  const cwd = folderWith();
  await runCode('file = File.open("a", "w") << "1"; at_exit { file << "2" }; exit 1', {
    cwd,
  });
  const code = 'at_exit { puts "never" }; STDOUT.sync = true; print File.read("a"); exit!(0)';
  expect(await runCode(code, { cwd })).toEqual(printing("12"));
});

test("an uncaught exception is reported to wherever $stderr leads", async () => {
  const cwd = folderWith();
  await runCode('$stderr = File.open("log", "w"); raise "lost"', { cwd });
  expect(readFileSync(join(cwd, "log"), "utf8")).toBe("-e:1:in '<main>': lost (RuntimeError)\n");
});

test("gets and $stdin share one buffer", async () => {
  const code = "gets; p $_, STDIN.gets(chomp: true), $stdin.read, gets";
  expect(await runCode(code, { input: "a\nb\nc\nd" })).toEqual(printing('"a\\n"\n"b"\n"c\\nd"\nnil\n'));
});

test("without Node, lines go to the console and files are refused", async () => {
  const cwd = folderWith({
    "main.rb":
      'require "logger"; Logger.new($stdout) << "a"; puts "b"; begin; File.read("x"); rescue NotImplementedError; print $!.message; end',
  });
  await rubellite(["build", "main.rb", "--bundle", "-o", "main.mjs"], { cwd });
  const page = 'delete globalThis.process; delete globalThis.Buffer; await import("./main.mjs");';
  expect(await node(["--input-type=module", "-e", page], { cwd })).toEqual(
    printing("ab\nFile access in a browser is not supported by Rubellite\n"),
  );
});

test("without zone files, a zone is the engine's if it has one of that name", async () => {
  const code = '%w[Asia/Kolkata America/St_Johns Foo/Bar].each { ENV["TZ"] = it; p Time.at(0).utc_offset }';
  expect(await runCode(code, { env: { TZDIR: folderWith() } })).toEqual(printing("19800\n-12600\n0\n"));
});

test("ripper and openssl do not pass for the real ones", async () => {
  const code = `require "ripper"; require "openssl"
    begin; Ripper.sexp("1"); rescue SyntaxError; p $!.is_a?(NotImplementedError); end
    p OpenSSL::OPENSSL_VERSION_NUMBER, OpenSSL::OPENSSL_VERSION.start_with?("OpenSSL")`;
  expect(await runCode(code)).toEqual(printing("true\n0\nfalse\n"));
});
