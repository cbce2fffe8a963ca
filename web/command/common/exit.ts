/** The exit codes. Of a file's several instances, the highest is taken. */
export const EXIT = {
  optimal: 0,
  error: 1,
  usage: 2,
  doubt: 3,
  feasible: 4,
  unknown: 5,
  infeasible: 6,
} as const;

/** A fault in the command line, not in the file. */
export class UsageError extends Error {}
