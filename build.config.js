// Builds dist/. With --types it also writes the declarations of the public API, which is slower.
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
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
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module", locations: true });
  const assigned = assignedNames(program);
  const parts = program.body
    .filter(({ type }) => type !== "ExportNamedDeclaration")
    .map((syntax) => {
      const text = code.slice(syntax.start, syntax.end);
      if (syntax.type !== "VariableDeclaration") return { syntax, text };
      const isConstant = syntax.declarations.every(({ id, init }) => init && !assigned.has(id.name));
      return { syntax, text: text.replace(/^var/, isConstant ? "const" : "let") };
    });
  const exports = program.body
    .flatMap(({ specifiers = [] }) => specifiers)
    .map(({ local, exported }) => ({
      name: exported.name,
      variable: local.name,
      isLive: assigned.has(local.name),
    }));
  return { parts, statements: parts.map(({ text }) => text).join("\n"), exports };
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

const hashOf = (...texts) => createHash("sha256").update(texts.join()).digest("hex");

/** Runs one of the compiler's own passes over the runtime. Those take longer than all the rest, so the last result is kept. */
async function passOver(entry, inputs, run) {
  const [{ text: tool }] = (await build({ ...common, entryPoints: [entry], packages: "external" }))
    .outputFiles;
  const folder = `node_modules/.cache/rubellite/${hashOf(entry).slice(0, 8)}`;
  const path = `${folder}/${hashOf(tool, ...inputs)}.json`;
  if (!existsSync(path)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/pass.mjs`, tool);
    writeFileSync(path, JSON.stringify(run(await import(`./${folder}/pass.mjs`))));
  }
  return JSON.parse(readFileSync(path, "utf8"));
}

/** Each statement with its place in runtime/. */
function located(parts, map) {
  const tracer = new TraceMap(map);
  return parts.map(({ syntax, text }) => {
    const { source, line } = originalPositionFor(tracer, { ...syntax.loc.start, bias: LEAST_UPPER_BOUND });
    return {
      syntax,
      text,
      location: `${source?.replace(/^.*?(?=runtime\/|node_modules\/)/, "") ?? "runtime/index.ts"}:${line ?? 1}`,
    };
  });
}

// The compiler holds a table of the runtime's methods, so the runtime comes first.
const {
  outputFiles: [runtimeMap, runtime],
} = await build({
  ...common,
  entryPoints: { runtime: "runtime/index.ts" },
  platform: "neutral",
  mainFields: ["module", "main"],
  define: { RUBELLITE_VERSION: JSON.stringify(version) },
  plugins: [withoutObjectSpread],
  sourcemap: "external",
  sourcesContent: false,
}).catch(() => process.exit(1));
const plainRuntime = withConstants(runtime.text);
const variables = new Map(plainRuntime.exports.map(({ name, variable }) => [name, variable]));
const described = await passOver(
  "src/link/describe/index.ts",
  [runtime.text, runtimeMap.text],
  ({ describeRuntime }) =>
    describeRuntime(located(plainRuntime.parts, runtimeMap.text), Object.fromEntries(variables)),
);
const { code, pausingHelpers } = await passOver(
  "src/resumable/runtime.ts",
  [runtime.text],
  ({ resumableRuntime }) => resumableRuntime(plainRuntime.statements, variables),
);
mkdirSync("dist", { recursive: true });
writeFileSync("dist/core.json", JSON.stringify(described.core));
writeFileSync("dist/runtime.json", JSON.stringify(described.runtime));

const [library, plugins, commands, embedded] = await Promise.all([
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
    entryPoints: ["src/link/embedded-compiler.ts"],
    // One variable, so that it can stand in the same module as the runtime.
    format: "iife",
    globalName: "compiler$$",
    define: { "import.meta.url": "moduleUrl$$" },
    banner: { js: "const moduleUrl$$ = import.meta.url;" },
    minify: true,
  }),
]).catch(() => process.exit(1));

const flatRuntime = { ...plainRuntime, statements: code };
const liveHelpers = flatRuntime.exports.filter(({ isLive }) => isLive).map(({ name }) => name);
const script = asScript(flatRuntime);
const compiler = hashOf(liveHelpers, pausingHelpers, ...commands.outputFiles.map(({ text }) => text));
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
