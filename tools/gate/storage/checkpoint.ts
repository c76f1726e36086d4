/**
 * Reads and writes checkpoints. A checkpoint is a file that holds the progress of a run of `tripath
 * verify`, or of one shard (part) of a run: the keys of the finished jobs, and the evidence that
 * they found. A run with the same settings resumes from it, and gives the same report as a run that
 * was never interrupted.
 */
import { existsSync, readFileSync } from 'node:fs';
import { InputError } from '../../../src/input-error';
import type { Shard } from '../../../exhaustive/graph-enum';
import { contradictionIn } from './contradictions';
import { addEvidence, noEvidence, type Evidence } from '../../runner/evidence';
import { fingerprint } from '../../runner/fingerprint';
import type { Job } from '../jobs';
import { FORMAT_VERSION } from '../../runner/report/report';
import { commandFor, isFull, type Settings } from '../../runner/settings';
import { writeWhole } from './write-whole';

/** The jobs that are finished, by key, and what they found. */
export interface Progress {
  readonly done: Set<string>;
  readonly evidence: Evidence;
}

export function noProgress(): Progress {
  return { done: new Set(), evidence: noEvidence() };
}

/**
 * If the process is killed, it loses about this much work, as well as the jobs that were running.
 */
const MILLISECONDS_BETWEEN_SAVES = 1000;

/** The file is replaced atomically, so a kill leaves either the old contents or the new. */
export class Checkpoint {
  private readonly command: string;
  private savedAt = 0;

  constructor(
    private readonly file: string,
    private readonly settings: Settings,
    shard?: Shard,
  ) {
    this.command = commandFor(settings, shard);
  }

  /**
   * Returns the stored progress, or empty progress if there is no file yet. Throws an `InputError`,
   * and leaves the file unchanged, if it does not belong to this run.
   *
   * If another version of the code wrote the file, as its fingerprint (a hash of the code) shows,
   * the stored work is usually done again. A run with the default settings is short, and its
   * verdict must be about this version alone. But if the flags select only some of the checks, and
   * these include a sweep (a check of every graph in a class), the work may have taken days,
   * because flags can ask for far larger sweeps than the default ones. It is then kept, and the
   * report names the other version.
   */
  async resume(jobs: readonly Job[], onNotice?: (notice: string) => void): Promise<Progress> {
    if (!existsSync(this.file)) return this.startEmpty();
    // The schemas need a large library, so they are loaded only if there is a file to read.
    const { parseCheckpoint } = await import('./stored');
    const text = this.withFile('read', () => readFileSync(this.file, 'utf8'));
    const { fingerprint: writtenBy, command, done, evidence } = parseCheckpoint(text, this.file);
    if (command !== this.command) {
      throw new InputError(
        `${this.file}: this checkpoint is from other settings: "${command}", not "${this.command}". ` +
          'Use the same settings to resume it, or give --checkpoint another file.',
      );
    }
    if (writtenBy !== fingerprint() && done.length > 0) {
      // The old work is discarded if this run includes all the default checks, or has no sweep.
      if (isFull(this.settings) || !jobs.some(({ work }) => work.kind === 'sweep')) {
        onNotice?.(
          `${this.file} was written by another version of tripath, so its work is done again`,
        );
        return this.startEmpty();
      }
      addEvidence(evidence, { ...noEvidence(), otherCode: [writtenBy] });
    }
    const planned = new Set(jobs.map(({ key }) => key));
    const unplanned = done.find((key) => !planned.has(key));
    if (unplanned !== undefined) {
      throw new InputError(`${this.file}: this run has no job ${JSON.stringify(unplanned)}`);
    }
    const problem = contradictionIn(evidence, this.settings);
    if (problem !== undefined) throw new InputError(`${this.file}: ${problem}`);
    // `formal` holds results from the proof assistant Coq. They are not reused, because every run
    // compiles the proofs again.
    return { done: new Set(done), evidence: { ...evidence, formal: undefined } };
  }

  private startEmpty(): Progress {
    const progress = noProgress();
    this.save(progress);
    return progress;
  }

  saveIfDue(progress: Progress): void {
    if (Date.now() - this.savedAt >= MILLISECONDS_BETWEEN_SAVES) this.save(progress);
  }

  save({ done, evidence }: Progress): void {
    const stored = {
      formatVersion: FORMAT_VERSION,
      fingerprint: fingerprint(),
      command: this.command,
      done: [...done],
      evidence,
    };
    this.withFile('written', () => writeWhole(this.file, `${JSON.stringify(stored)}\n`));
    this.savedAt = Date.now();
  }

  /** Calls `access`, and turns an error from the file system into an `InputError`. */
  private withFile<Result>(verb: string, access: () => Result): Result {
    try {
      return access();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new InputError(`${this.file}: the checkpoint cannot be ${verb} (${code})`);
    }
  }
}
