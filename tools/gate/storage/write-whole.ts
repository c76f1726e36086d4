/** Writes a file atomically, so that a reader never sees part of a report or a checkpoint. */
import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';

/**
 * Replaces a file with `text`, or throws and leaves it unchanged. The package write-file-atomic is
 * not used, because it takes a short write (as on a full disk) for success. `writeFileSync` goes on
 * to write the rest, and so gets the error.
 */
export function writeWhole(file: string, text: string): void {
  const existing = statSync(file, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced.
  if (existing !== undefined && !existing.isFile()) return writeFileSync(file, text);
  const target = existing === undefined ? file : realpathSync(file);
  const draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, text, { mode: existing?.mode, flush: true });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
