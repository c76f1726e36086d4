/**
 * This file defines the exit statuses, which mean the same for every command of tripath. Unfinished
 * work never exits with 0.
 */

export const EXIT = {
  holds: 0,
  /** Something was refuted, or `tripath verify` tested too little to pass. */
  refuted: 1,
  badInput: 2,
  /** A limit, an interrupt or a missing part of a divided run left the work unfinished. */
  unfinished: 3,
} as const;

export const STATUS_OF_VERDICT = {
  pass: EXIT.holds,
  fail: EXIT.refuted,
  incomplete: EXIT.unfinished,
} as const;
