// Builds dist/. With --types it also writes the declarations of the public API, which is slower.
import { parse } from "acorn";
import { simple } from "acorn-walk";
import { build, transform } from "esbuild";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";

const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const common = {
  bundle: true,
  format: "esm",
  platform: "node",
  target: "es2022",
  outdir: "dist",
  write: false,
  logLevel: "error",
};

function assignedNames(program) {
  const names = new Set();
  const note = (target) =>
    simple(target, { VariablePattern: ({ name }) => names.add(name) }, null, null, "Pattern");
  simple(program, {
    AssignmentExpression: ({ left }) => note(left),
    UpdateExpression: ({ argument }) => note(argument),
  });
  return names;
}

/**
 * V8 folds a module's variable into optimised code only if it is a `const` that is not exported.
 * esbuild has made every one a `var`, so this restores them. `asModule` exports copies.
 */
function withConstants(code) {
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const assigned = assignedNames(program);
  const statements = program.body
    .filter(({ type }) => type !== "ExportNamedDeclaration")
    .map((statement) => {
      const text = code.slice(statement.start, statement.end);
      if (statement.type !== "VariableDeclaration") return text;
      const isConstant = statement.declarations.every(({ id, init }) => init && !assigned.has(id.name));
      return text.replace(/^var/, isConstant ? "const" : "let");
    })
    .join("\n");
  const exports = program.body
    .flatMap(({ specifiers = [] }) => specifiers)
    .map(({ local, exported }) => ({
      name: exported.name,
      variable: local.name,
      isLive: assigned.has(local.name),
    }));
  return { statements, exports };
}

function asModule({ statements, exports }) {
  const lines = exports.map(({ name, variable, isLive }) =>
    isLive
      ? `export { ${variable} as ${name} };`
      : `const ${name}$$ = ${variable};\nexport { ${name}$$ as ${name} };`,
  );
  return `${statements}\n${lines.join("\n")}\n`;
}

/** For `run`: V8 gives a script's bytecode after it has run, and so with the functions that it called. */
function asScript({ statements, exports }) {
  const members = exports.map(({ name, variable, isLive }) =>
    isLive ? `get ${name}() { return ${variable}; }` : `${name}: ${variable}`,
  );
  return `(function () {\n"use strict";\n${statements}\nreturn { ${members.join(",\n")} };\n})();\n`;
}

/** In V8, `{ ...defaults, more }` has a new shape each time. js-yaml makes its parser's state so, which halves its speed. */
const withoutObjectSpread = {
  name: "without-object-spread",
  setup({ onLoad }) {
    onLoad({ filter: /js-yaml/ }, async ({ path }) => ({
      contents: (await transform(readFileSync(path), { supported: { "object-rest-spread": false } })).code,
    }));
  },
};

const [library, plugins, commands, runtime, embedded, doubler] = await Promise.all([
  build({
    ...common,
    entryPoints: ["src/index.ts", "src/index-node.ts", "src/values.ts"],
    packages: "external",
  }),
  build({
    ...common,
    entryPoints: ["src/plugin/entries/*.ts", "src/cli/register/register*.ts"],
    entryNames: "[name]",
    splitting: true,
    packages: "external",
  }),
  // Node starts CommonJS faster, and can load it in the middle of a Ruby program.
  build({
    ...common,
    entryPoints: {
      cli: "src/cli/launch.ts",
      command: "src/cli/command.ts",
      tools: "src/cli/tools.ts",
      "gem-finder": "src/cli/gem-finder.ts",
    },
    format: "cjs",
    outExtension: { ".js": ".cjs" },
    packages: "external",
    define: { "import.meta.url": "moduleUrl" },
    banner: { js: '"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
  }),
  build({
    ...common,
    entryPoints: { runtime: "runtime/index.ts" },
    platform: "neutral",
    mainFields: ["module", "main"],
    plugins: [withoutObjectSpread],
    define: { RUBELLITE_VERSION: JSON.stringify(version) },
  }),
  build({
    ...common,
    entryPoints: ["src/link/embedded-compiler.ts"],
    // One variable, so that it can stand in the same module as the runtime.
    format: "iife",
    globalName: "compiler$$",
    define: { "import.meta.url": "moduleUrl$$" },
    banner: { js: "const moduleUrl$$ = import.meta.url;" },
    minify: true,
  }),
  build({ ...common, entryPoints: ["src/resumable/runtime.ts"], packages: "external" }),
]).catch(() => process.exit(1));

const hashOf = (...texts) => createHash("sha256").update(texts.join()).digest("hex");

/** The runtime with its resumable forms. That takes longer than all the rest, so the last result is kept. */
async function withForms({ statements, exports }, tool) {
  const folder = "node_modules/.cache/rubellite";
  const hash = hashOf(statements, JSON.stringify(exports), tool);
  const path = `${folder}/${hash}.json`;
  if (!existsSync(path)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/resumable.mjs`, tool);
    const { resumableRuntime } = await import(`./${folder}/resumable.mjs`);
    const variables = new Map(exports.map(({ name, variable }) => [name, variable]));
    writeFileSync(path, JSON.stringify(resumableRuntime(statements, variables)));
  }
  return JSON.parse(readFileSync(path, "utf8"));
}

const plainRuntime = withConstants(runtime.outputFiles[0].text);
const { code, pausingHelpers } = await withForms(plainRuntime, doubler.outputFiles[0].text);
const flatRuntime = { ...plainRuntime, statements: code };
const liveHelpers = flatRuntime.exports.filter(({ isLive }) => isLive).map(({ name }) => name);
const script = asScript(flatRuntime);
const compiler = hashOf(liveHelpers, pausingHelpers, ...commands.outputFiles.map(({ text }) => text));
mkdirSync("dist", { recursive: true });
// A chunk is named after its content, so nothing overwrites an old one.
for (const name of readdirSync("dist")) if (name.startsWith("chunk-")) rmSync(`dist/${name}`);
for (const { path, contents } of [library, plugins, commands, embedded].flatMap(
  ({ outputFiles }) => outputFiles,
)) {
  writeFileSync(path, contents, { mode: path.endsWith("cli.cjs") ? 0o755 : 0o644 });
}
writeFileSync("dist/runtime.js", asModule(flatRuntime));
writeFileSync("dist/runtime-plain.js", asModule(plainRuntime));
writeFileSync("dist/runtime-script.js", script);
writeFileSync(
  "dist/manifest.json",
  JSON.stringify({
    compiler,
    runtime: hashOf(script),
    liveHelpers,
    pausingHelpers,
    statementsLength: code.length,
  }),
);
// tree-sitter-ruby is optional, since on some platforms installing it takes a C compiler.
const { resolve } = createRequire(import.meta.url);
copyFileSync(resolve("tree-sitter-ruby/tree-sitter-ruby.wasm"), "dist/tree-sitter-ruby.wasm");

if (process.argv.includes("--types")) {
  const tsc = resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "--project", "tsconfig.types.json"], { stdio: "inherit" });
}
