import { realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';

/**
 * Replaces a file by all of `text`, or throws and leaves it as it was. A write that the disk or a
 * limit cuts short is an error: `writeFileSync` asks again for the rest, which write-file-atomic
 * does not.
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
