/** The exit statuses, which mean the same for every command. Unfinished work never exits with 0. */

export const EXIT = {
  holds: 0,
  /** Something was refuted, or the gate tested too little. */
  refuted: 1,
  badInput: 2,
  /** The work was not finished, because of a limit, an interrupt or a missing shard. */
  unfinished: 3,
} as const;

export const STATUS_OF_VERDICT = {
  pass: EXIT.holds,
  fail: EXIT.refuted,
  incomplete: EXIT.unfinished,
} as const;
