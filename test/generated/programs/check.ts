// Checks a range of seeds in this process.
import { mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { listMethods, writeCoreCalls } from "./core-calls.ts";
import { Judge, type Verdict } from "./judge.ts";
import { type Mode, modes, type Outcome } from "./modes.ts";
import { options } from "./options.ts";
import { filesOf, type Phrase } from "./phrases.ts";
import { generate } from "./program.ts";
import { reduce } from "./reduce.ts";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "rubellite-programs-")));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
const main = join(folder, "main.rb");
const judge = new Judge(options.ruby ? [options.ruby] : [process.execPath, "test/oracle.js"]);
const chosen: [name: string, run: Mode][] = [];
for (const name of options.modes.split(",")) chosen.push([name, await modes[name](main)]);

function askRuby(program: Phrase): Promise<Verdict> {
  for (const name of readdirSync(folder)) if (name.endsWith(".rb")) rmSync(join(folder, name));
  for (const [name, text] of Object.entries(filesOf(program))) writeFileSync(join(folder, name), text);
  return judge.run(main);
}

const reference = options["trust-run"] && (await modes.run(main));

/** What the modes have to print. */
async function expected(program: Phrase): Promise<Verdict> {
  const verdict = await askRuby(program);
  return reference ? { ...verdict, printed: (await reference()).printed } : verdict;
}

function isAnswer({ failure }: Verdict): boolean {
  return !failure || !["SyntaxError", "SystemStackError", "crash"].includes(failure.name);
}

/** Without addresses, and without the places that a Proc or a Method shows. */
function plain(text: string): string {
  return text.replace(/0x[\da-f]{8,}/g, "0x").replace(/[^\s"]*\.rb:\d+/g, "");
}

function agrees({ printed, failure }: Verdict, outcome: Outcome): boolean {
  if (plain(printed) !== plain(outcome.printed)) return false;
  if (!failure) return true;
  return [failure.name, failure.message.split("\n")[0]].every((part) =>
    plain(outcome.errors).includes(plain(part)),
  );
}

function listing(program: Phrase): string {
  return Object.entries(filesOf(program))
    .map(([name, text]) => `# ${name}\n${text}`)
    .join("");
}

async function report(program: Phrase, run: Mode): Promise<void> {
  await reduce(program, async () => {
    const verdict = await expected(program);
    return isAnswer(verdict) && !agrees(verdict, await run());
  });
  const { printed, failure } = await expected(program);
  const outcome = await run();
  console.log(
    `${listing(program)}# Ruby:\n${printed}${failure ? `${failure.message} (${failure.name})\n` : ""}# Rubellite:`,
  );
  console.log(outcome.printed + outcome.errors.slice(0, 600));
}

let differences = 0;
let unanswered = 0;

/** Whether the program does as under Ruby in each of `runs`. */
async function check(title: string, program: Phrase, runs: typeof chosen): Promise<boolean> {
  if (options.print) console.log(`# ${title}\n${listing(program)}`);
  const verdict = await expected(program);
  if (!isAnswer(verdict)) {
    unanswered++;
    console.log(`${title} has no answer from Ruby: ${verdict.failure!.message.slice(0, 300)}`);
    return false;
  }
  const wrong: typeof chosen = [];
  for (const mode of runs) if (!agrees(verdict, await mode[1]())) wrong.push(mode);
  if (wrong.length === 0) return true;
  console.log(`${title} differs in: ${wrong.map(([name]) => name).join(", ")}`);
  if (differences++ < options.reduce) await report(program, wrong[0][1]);
  return false;
}

const printedBy = async (program: Phrase): Promise<string> => (await askRuby(program)).printed;
const coreMethods = options["core-calls"] && (await listMethods(printedBy));

for (let seed = options.seed; seed < options.seed + options.count; seed++) {
  if (coreMethods) {
    await check(`Seed ${seed}`, await writeCoreCalls(seed, coreMethods, printedBy), chosen);
    continue;
  }
  const { program, variation, varied } = generate(seed);
  if (await check(`Seed ${seed}`, program, chosen))
    await check(`Seed ${seed}, ${variation},`, varied, [chosen[seed % chosen.length]]);
}
judge.close();
console.log(
  `${options.count} programs from seed ${options.seed}: ${differences} differ, ${unanswered} unanswered`,
);
process.exitCode = differences > 0 || unanswered > options.count / 25 ? 1 : 0;
