/**
 * This file writes the files and folders that flags such as `--out` name. It reports a failure as
 * an `InputError`, because the user gave the path.
 */
import { accessSync, constants, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../src/input-error';
import { writeWhole } from '../../tools/gate/storage/write-whole';

/** Runs a file operation. If it fails, this throws `message` with the system's error code. */
export function orInputError(message: string, operation: () => void): void {
  try {
    operation();
  } catch (error) {
    throw new InputError(`${message} (${(error as NodeJS.ErrnoException).code})`);
  }
}

/**
 * Creates the folder of `--out`, and deletes `oldFiles` from it. Call it before the work, so that a
 * bad path is reported at once, and old files are never taken for new results.
 */
export function createOutFolder(folder: string, oldFiles: readonly string[] = []): void {
  orInputError(`--out: ${folder} cannot be used as a folder`, () => {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    for (const name of oldFiles) rmSync(join(folder, name), { force: true });
  });
}

/** Replaces a file atomically. `flag` is the flag that asked for the file, such as "--out". */
export function writeOutputFile(flag: string, file: string, text: string): void {
  orInputError(`${flag}: ${file} cannot be written`, () => writeWhole(file, text));
}
