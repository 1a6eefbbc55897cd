// However a file was saved, and wherever, it gives the same result.
import { expect, test } from "vitest";
import { folderWith } from "./support/folders.ts";
import { node, printing, rubellite } from "./support/processes.ts";

const ruby = `größe = <<~TEXT
  café
    two \\
  lines
TEXT
=begin
a comment
=end
p [größe, "a
b", %w[c
d]]
`;
const output = '["café\\n  two lines\\n", "a\\nb", ["c", "d"]]\n';

const forms: Record<string, string | Uint8Array> = {
  clean: ruby,
  "byte-order mark": `\ufeff${ruby}`,
  crlf: ruby.replaceAll("\n", "\r\n"),
  "no final newline": ruby.trimEnd(),
  shebang: `#!/usr/bin/env ruby\n${ruby}`,
  end: Buffer.concat([Buffer.from(`${ruby}__END__\r\n`), Buffer.from("\xff ) end", "latin1")]),
  "latin-1": Buffer.from(`# encoding: ISO-8859-1\n${ruby}`, "latin1"),
  "windows-1252": Buffer.from(`# -*- coding: Windows-1252 -*-\r\n# \x80\r\n${ruby}`, "latin1"),
  shift_jis: Buffer.from(
    `# encoding: Shift_JIS\n${ruby.replaceAll("größe", "\x95\x5c").replace("é", "\\u00e9")}`,
    "latin1",
  ),
};

test("every form runs, and builds, from a path with awkward characters", async () => {
  const names = Object.keys(forms).map((form) => `é #1 100%/${form}`);
  const cwd = folderWith({
    ...Object.fromEntries(Object.values(forms).map((content, index) => [`${names[index]}.rb`, content])),
    "mäin %41#.rb": names.map((name) => `require_relative '${name}'\n`).join(""),
  });
  // A literal has its file's encoding, and `p` escapes what is not Unicode.
  const outputOf = (name: string): string =>
    /latin|windows/.test(name) ? output.replace("é", "\\xE9") : output;
  const expected = printing(names.map(outputOf).join(""));
  expect(await rubellite(["run", "mäin %41#.rb"], { cwd })).toEqual(expected);
  expect(await rubellite(["build", "mäin %41#.rb", "-o", "öut #%"], { cwd })).toEqual(printing(""));
  expect(await node(["öut #%/mäin %41#.js"], { cwd })).toEqual(expected);
});

test("DATA has what follows __END__, run or built", async () => {
  const cwd = folderWith({ "main.rb": "p DATA.gets, DATA.read\n__END__\nfirst\n</script>é" });
  const expected = printing('"first\\n"\n"</script>é"\n');
  expect(await rubellite(["run", "main.rb"], { cwd })).toEqual(expected);
  await rubellite(["build", "main.rb", "--bundle", "-o", "app.mjs"], { cwd });
  expect(await node(["app.mjs"], { cwd })).toEqual(expected);
});

test.each([
  [Buffer.from(`\ufeff${ruby}`, "utf16le"), /^main\.rb:1:1: error: UTF-16/],
  [Buffer.from('\nputs "café"', "latin1"), /^main\.rb:2:10: error: invalid multibyte char.*encoding/s],
])("a file that cannot be read is refused with its cause and line", async (content, message) => {
  const outcome = await rubellite(["run", "main.rb"], { cwd: folderWith({ "main.rb": content }) });
  expect(outcome).toEqual({ stdout: "", stderr: expect.stringMatching(message), status: 1 });
});
