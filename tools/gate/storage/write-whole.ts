/** Writes a file atomically, so that a reader never sees part of a report or a checkpoint. */
import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';

/**
 * Replaces a file with `text`, or throws and leaves it unchanged. The package write-file-atomic is
 * not used, because it treats a partial write (as on a full disk) as a success. `writeFileSync`
 * tries to write the rest, and so gets the error.
 */
export function writeWhole(file: string, text: string): void {
  const existing = statSync(file, { throwIfNoEntry: false });
  // A device or a pipe cannot be replaced.
  if (existing !== undefined && !existing.isFile()) return writeFileSync(file, text);
  const target = existing === undefined ? file : realpathSync(file);
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(temporary, text, { mode: existing?.mode, flush: true });
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
