/**
 * This file defines the exit statuses, which mean the same for every command of tripath. Unfinished
 * work never exits with 0.
 */

export const EXIT = {
  holds: 0,
  /** Something was refuted, or `tripath verify` tested too little to pass. */
  refuted: 1,
  badInput: 2,
  /**
   * The work is unfinished, because of a limit or an interrupt, or because it was split into parts
   * that run separately and one of them is missing.
   */
  unfinished: 3,
} as const;

export const STATUS_OF_VERDICT = {
  pass: EXIT.holds,
  fail: EXIT.refuted,
  incomplete: EXIT.unfinished,
} as const;
