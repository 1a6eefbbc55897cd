import { expect, test } from "vitest";
import type { Program } from "../../src/parse/ast.ts";
import { decodeSource } from "../../src/parse/decode.ts";
import { loadParser, parse } from "../../src/parse/index.ts";

await loadParser();

/** Each character of `bytes` is one byte of the file. */
function read(bytes: string): Program {
  return parse(decodeSource(Buffer.from(bytes, "latin1"), "-"));
}

test.each([
  ["a byte-order mark", '\xef\xbb\xbf"caf\xc3\xa9"', "café", "UTF-8"],
  ["CRLF in a heredoc, with no final newline", "<<~A\r\n  a\r\n  b\r\nA", "a\nb\n", "UTF-8"],
  [
    "Latin-1 after a shebang",
    '#!/bin/ruby\n# encoding: ISO-8859-1\n"caf\xe9 \\xe9"',
    "café \udce9",
    "ISO-8859-1",
  ],
  ["Windows-1252", '# -*- coding: windows-1252 -*-\n"\x80"', "€", "Windows-1252"],
  ["Shift_JIS with a backslash as a second byte", '# encoding: Shift_JIS\n"\x95\x5c"', "表", "Shift_JIS"],
  ["Latin-1 only in a comment", '# encoding: ISO-8859-1\n# Andr\xe9\n"\\xe9"', "\udce9", "ISO-8859-1"],
  ["binary", '# encoding: binary\n"\xff"', "\udcff", "ASCII-8BIT"],
  ["invalid bytes in a comment", '# Andr\xe9\n"a"', "a", "UTF-8"],
])("a file with %s is read", (_, bytes, text, encoding) => {
  expect(read(bytes)).toMatchObject({ encoding, body: { statements: [{ parts: [text] }] } });
});

test.each([
  ["\xff\xfea\0", "-:1:1: UTF-16"],
  ["a\0b\0", "-:1:1: UTF-16"],
  ['a\n"caf\xe9"', "-:2:5: invalid multibyte char (UTF-8)"],
  ['# encoding: us-ascii\n"\xc3\xa9"', "-:2:2: invalid multibyte char (US-ASCII)"],
  ["# encoding: klingon\n", "-:1:13: unknown or invalid encoding"],
])("%j is refused", (bytes, message) => {
  expect(() => read(bytes)).toThrow(message);
});

test("the text after __END__ is kept as it is", () => {
  expect(read("a\r\n__END__\r\nb\r\n").data).toBe("b\r\n");
  expect(read("<<A\n__END__\nA\n").data).toBeUndefined();
});

test.each([
  ["# frozen_string_literal: true\na", true],
  ["#!/bin/ruby\n\n# -*- coding: utf-8; frozen-string-literal: FALSE -*-\na", false],
  ["a\n# frozen_string_literal: true\n", undefined],
])("in %j, frozen_string_literal is %s", (ruby, value) => {
  expect(read(ruby).frozenStringLiterals).toBe(value);
});
