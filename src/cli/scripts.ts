// Makes scripts from V8's bytecode, which spares parsing them. Bytecode is taken as the process ends, so it has
// the functions that were called and none of the others.
import { Script } from "node:vm";
import type { Cache } from "./cache.ts";

export const engine = `${process.version} ${process.platform} ${process.arch}`;

interface Source {
  /** Names the entry in the cache. */
  name: string;
  code: string;
  filename: string;
  /** Stands for `code`, where that is long and has a hash already. */
  hash?: string;
  /** Each new program calls more of it, so it is taken again along with theirs. */
  isShared?: boolean;
}

/** A shorter run has called too little to repay taking a shared script again. */
const millisecondsWorthKeeping = 400;

const missing: (() => void)[] = [];
const shared: (() => void)[] = [];

function keepBytecode(): void {
  for (const keep of missing) keep();
  if (process.uptime() * 1000 > millisecondsWorthKeeping) for (const keep of shared) keep();
}

export function cachedScript(cache: Cache, { name, code, filename, hash = code, isShared }: Source): Script {
  // Bytecode brings back the filename that it was made under.
  const inputs = [engine, filename, hash];
  const cachedData = cache.read(`bytecode ${name}`, inputs);
  const script = new Script(code, { filename, cachedData });
  const keep = (): void => cache.write(`bytecode ${name}`, inputs, script.createCachedData());
  // V8 refuses bytecode that was made under other flags.
  if (!cachedData || script.cachedDataRejected) {
    if (missing.push(keep) === 1) process.on("exit", keepBytecode);
  } else if (isShared) shared.push(keep);
  return script;
}
