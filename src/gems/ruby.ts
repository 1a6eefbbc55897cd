// Asks the `ruby` on the PATH where its libraries are. Only it knows, with the version managers in between.
import { spawnSync } from "node:child_process";
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { exists, realPathOf } from "./files.ts";
import type { Environment } from "./lockfile.ts";

export interface InstalledRuby {
  /** As in the names of its folders: "3.4.0". */
  version: string;
  /** Each has the folders `specifications` and `gems`. */
  gemHomes: string[];
  /** The folders of its own load path that hold Ruby files, by name. */
  folders: [name: string, path: string][];
  /** Those that hold C extensions. */
  nativeFolders: string[];
  /** Standard libraries that it ships as ordinary gems. */
  bundledGems: string[];
}

/** Keeps an answer from one process to the next. */
export interface Memory {
  read(name: string, inputs: string[]): Buffer | undefined;
  write(name: string, inputs: string[], content: string): void;
}

const folderNames = {
  sitelibdir: "site_ruby-versioned",
  sitedir: "site_ruby",
  vendorlibdir: "vendor_ruby-versioned",
  vendordir: "vendor_ruby",
  rubylibdir: "ruby",
};

const question = `
  begin; require "bundled_gems"; rescue LoadError; end
  puts [
    RbConfig::CONFIG["ruby_version"],
    Gem.path,
    RbConfig::CONFIG.values_at(*%w[${Object.keys(folderNames).join(" ")}]),
    RbConfig::CONFIG.values_at(*%w[sitearchdir vendorarchdir rubyarchdir]),
    defined?(Gem::BUNDLED_GEMS::SINCE) ? Gem::BUNDLED_GEMS::SINCE.keys : []
  ].map { |row| Array(row).join("\\t") }.join("\\n") + "\\n."
`;

function findExecutable({ PATH = "" }: Environment): string | undefined {
  const name = process.platform === "win32" ? "ruby.exe" : "ruby";
  const folders = PATH.split(delimiter).filter(Boolean);
  return folders.map((folder) => join(folder, name)).find(exists);
}

/** What a version manager puts on the PATH picks a Ruby anew each time. */
function isShim(executable: string): boolean {
  if (/[/\\]shims[/\\]/.test(executable)) return true;
  const start = Buffer.alloc(2);
  const descriptor = openSync(executable, "r");
  readSync(descriptor, start);
  closeSync(descriptor);
  return start.toString() === "#!";
}

function ask(executable: string, directory: string, environment: Environment): string {
  // Either of these could have it run a Gemfile.
  const env = { ...environment, RUBYOPT: undefined, RUBYGEMS_GEMDEPS: undefined, BUNDLER_SETUP: undefined };
  const { status, stdout } = spawnSync(executable, ["-e", question], {
    cwd: directory,
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "ignore"],
  });
  return status === 0 ? stdout : "";
}

function answerOf(executable: string, directory: string, environment: Environment, memory?: Memory): string {
  if (!memory || isShim(executable)) return ask(executable, directory, environment);
  const { HOME, XDG_DATA_HOME, GEM_HOME, GEM_PATH } = environment;
  const settings = JSON.stringify([HOME, XDG_DATA_HOME, GEM_HOME, GEM_PATH, exists(`${HOME}/.gem`)]);
  const inputs = [question, realPathOf(executable), `${statSync(executable).ctimeMs}`, settings];
  let answer = memory.read("ruby", inputs)?.toString();
  if (!answer) memory.write("ruby", inputs, (answer = ask(executable, directory, environment)));
  return answer;
}

export function installedRuby(
  directory: string,
  environment: Environment,
  memory?: Memory,
): InstalledRuby | undefined {
  const executable = findExecutable(environment);
  const answer = executable && answerOf(executable, directory, environment, memory);
  if (!answer) return undefined;
  const [[version], gemHomes, folders, nativeFolders, bundledGems] = answer
    .split(/\r?\n/)
    .map((row) => row.split("\t"));
  return {
    version,
    gemHomes,
    folders: Object.values(folderNames).flatMap((name, index): InstalledRuby["folders"] =>
      folders[index] ? [[name, realPathOf(folders[index])]] : [],
    ),
    nativeFolders: nativeFolders.filter(Boolean),
    bundledGems,
  };
}
