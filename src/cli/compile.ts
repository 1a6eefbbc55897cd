import { compile, loadParser } from "../index.ts";
import { writeAll } from "./streams.ts";
import { type Arguments, readScript, UsageError } from "./options.ts";

export async function printCompiled(given: Arguments): Promise<void> {
  const { filename, bytes, rest } = readScript(given);
  if (rest.length > 0) throw new UsageError(`compile takes one source, but ${rest[0]} is a second`);
  await loadParser();
  writeAll(1, compile(bytes, { filename }).code);
}
