// `npm test` tries a few hundred programs, and `npm run test:generated` many more. Both heed SEED and PROGRAMS.
export const seed = Number(process.env.SEED ?? 1);
const programs = Number(process.env.PROGRAMS ?? 600);

/** Starting Ruby takes as long as hundreds of programs do. */
const batchSize = 750;

export interface Batch {
  seed: number;
  numRuns: number;
}

/** Splits a `share` of the programs into batches, each with a seed of its own. */
export function batchesOf(share: number): Batch[] {
  const count = Math.ceil(programs * share);
  return Array.from({ length: Math.ceil(count / batchSize) }, (_, index) => ({
    seed: seed * 1000 + index,
    numRuns: Math.min(batchSize, count - index * batchSize),
  }));
}
