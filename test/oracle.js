// Runs real Ruby 4.0 (the ruby.wasm build): `node test/oracle.js FILE` or `node test/oracle.js -e CODE`.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { setFlagsFromString } from "node:v8";

// Node 20 crashes in WASI calls with this optimisation on.
setFlagsFromString("--no-turbo-fast-api-calls");
// Optimising 30 MB of WebAssembly costs far more than a short program gains.
setFlagsFromString("--liftoff-only");
process.removeAllListeners("warning");
const { WASI } = await import("node:wasi");
const { RubyVM } = await import("@ruby/wasm-wasi");

const binary = createRequire(import.meta.url).resolve("@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm");
const module = await WebAssembly.compile(readFileSync(binary));
// To load a file, Ruby looks at every folder above it.
const wasi = new WASI({ version: "preview1", returnOnExit: true, preopens: { "/": "/" } });
const { vm } = await RubyVM.instantiateModule({ module, wasip1: wasi });

const quote = (text) => `["${Buffer.from(text).toString("hex")}"].pack("H*").force_encoding("UTF-8")`;
const [first, code] = process.argv.slice(2);
const program =
  first === "-e"
    ? `eval(${quote(code)}, TOPLEVEL_BINDING, "-e")`
    : `load($0 = ${quote(resolve(first))})`;
const status = vm.eval(`
  Dir.chdir(${quote(process.cwd())})
  begin
    ${program}
    0
  rescue SystemExit
    $!.status
  rescue Exception
    $stderr.puts $!.full_message(highlight: false)
    1
  ensure
    $stdout.flush
  end
`);
process.exit(Number(status.toString()));
