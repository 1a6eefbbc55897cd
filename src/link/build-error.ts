/** A build that cannot be done as it was asked for, though no source is at fault. */
export class BuildError extends Error {}
