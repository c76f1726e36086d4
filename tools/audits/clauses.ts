/**
 * A clause is a place at which a check can reject something, and each words its reason in place. So
 * the clauses are found by reading the running code, and a new one cannot be forgotten.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { AuditLog } from './checks/log';

/** `defect('…'` or `reason: '…'`, as the source has it or as a compiler rewrites it. */
const CLAUSE = /(?:\bdefect\)?\(|\breason:)\s*(['"`])((?:\\.|(?!\1).)*)\1/g;

/** The wording of each clause in some code, with "${…}" where it puts in a value. */
export function clausesIn(code: string): string[] {
  const character = (_: string, hex: string): string =>
    String.fromCharCode(parseInt(hex.slice(1), 16));
  return [...code.matchAll(CLAUSE)].map(([, , text]) =>
    text.replace(/\\(u[\da-f]{4}|x[\da-f]{2})/gi, character).replace(/\\(.)/g, '$1'),
  );
}

/** Checks that each clause in a folder of the project gave one of these reasons. */
export function auditEveryClauseFired(
  log: AuditLog,
  folder: string,
  reasons: readonly string[],
): void {
  const path = join(__dirname, '..', '..', folder);
  const files = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter(
    (file) => extname(file) === extname(__filename) && !/\.(d|test|e2e|fixtures)\.\w+$/.test(file),
  );
  const clauses = files.flatMap((file) => clausesIn(readFileSync(join(path, file), 'utf8')));
  log.check(clauses.length > 0, `no clause was found in ${folder}`);
  for (const clause of clauses) {
    const fixed = clause.split(/\$\{.*?\}/).map((text) => text.replace(/[^\w\s]/g, '\\$&'));
    const wording = new RegExp(`^${fixed.join('.*')}$`);
    log.check(
      reasons.some((reason) => wording.test(reason)),
      `the clause "${clause}" has no wrong object`,
    );
  }
  log.figures.push(`${clauses.length} clauses in ${folder}`);
}
