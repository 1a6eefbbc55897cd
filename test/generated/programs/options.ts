import { parseArgs } from "node:util";

const { values } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "100" },
    modes: { type: "string", default: "run,bundle,plugin" },
    reduce: { type: "string", default: "3" },
    jobs: { type: "string", default: "1" },
    ruby: { type: "string" },
    "core-calls": { type: "boolean" },
    "trust-run": { type: "boolean" },
    print: { type: "boolean" },
  },
});

export const options = {
  ...values,
  seed: Number(values.seed),
  count: Number(values.count),
  reduce: Number(values.reduce),
  jobs: Number(values.jobs),
};
