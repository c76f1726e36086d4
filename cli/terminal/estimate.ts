/** This file prints the estimates of time and size that a command gives before a long run. */
import { availableParallelism } from 'node:os';
import { printMessage } from './output';

/** A command prints an estimate if it expects to take more than this many seconds. */
const LONG_SECONDS = 60;

/** If the run is long, this prints `message`, to which it passes a time such as "3.5 hours". */
export function announceIfLong(seconds: number, message: (time: string) => string): void {
  if (seconds > LONG_SECONDS) printMessage(message(duration(seconds)));
}

/** The time that `coreSeconds` of work for one core take on at most `workers` threads. */
export function secondsInParallel(coreSeconds: number, workers = Infinity): number {
  return coreSeconds / Math.min(workers, availableParallelism());
}

/** Writes a time in the largest unit of which it has at least two, as in "3.5 hours". */
function duration(seconds: number): string {
  const units = { years: 31_557_600, days: 86_400, hours: 3600, minutes: 60 };
  const [unit, length] = Object.entries(units).find(([, s]) => seconds >= 2 * s) ?? ['seconds', 1];
  return `${roughly(seconds / length)} ${unit}`;
}

/** Writes a number to two significant digits. */
export function roughly(amount: number): string {
  if (amount >= 1e15) return amount.toExponential(1);
  return amount.toLocaleString('en-US', { maximumSignificantDigits: 2 });
}
