/**
 * A clause is one place in a check or a certificate checker that can reject something. Each states
 * its reason where it rejects, as `defect('…')` or `reason: '…'`. These tests find the clauses in
 * the source, so that nobody can add one without also adding something that it rejects.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { auditWrongCertificates } from './wrong-objects/wrong-certificates';
import { auditWrongSubjects } from './wrong-objects/claim-checks';
import { AuditLog } from './log';
import { auditDemonstrations } from './wrong-objects/wrong-demonstrations';

const STRING = /(['"`])((?:\\.|(?!\1).)*)\1/g;
const CLAUSE = new RegExp(`(?:\\bdefect\\(|\\breason:)\\s*${STRING.source}`, 'g');

const textsIn = (code: string, pattern: RegExp) =>
  [...code.matchAll(pattern)].map(([, , text]) => text.replace(/\\(.)/g, '$1'));

/** The joined text of the source files in a folder, or of its tests. */
function codeIn(folder: string, kind: 'source' | 'tests') {
  const path = join(__dirname, '../..', folder);
  return readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .filter((file) => /\.(test|e2e|fixtures|bench)\.ts$/.test(file) === (kind === 'tests'))
    .map((file) => readFileSync(join(path, file), 'utf8'))
    .join('\n');
}

/** The clauses in some code that gave none of these reasons. */
function unusedClauses(code: string, reasons: readonly string[]) {
  const clauses = textsIn(code, CLAUSE);
  expect(clauses).not.toEqual([]);
  return clauses.filter((clause) => {
    const fixed = clause.split(/\$\{.*?\}/).map((text) => text.replace(/[^\w\s]/g, '\\$&'));
    return !reasons.some((reason) => new RegExp(`^${fixed.join('.*')}$`).test(reason));
  });
}

test('each clause of each claim rejects one of the wrong objects', () => {
  const reasons = [...auditWrongSubjects(new AuditLog()), ...auditDemonstrations(new AuditLog())];
  expect(unusedClauses(codeIn('properties/claims', 'source'), reasons)).toEqual([]);
});

test('each clause of each checker rejects a wrong certificate, here or in a test beside it', () => {
  const reasons = auditWrongCertificates(new AuditLog());
  const withoutNumbers = (text: string) => text.replace(/\$\{.*?\}|-?\d+/g, '#');
  const asserted = textsIn(codeIn('src/certificates', 'tests'), STRING)
    .filter((text) => /[a-z]+ [a-z]+ [a-z]+/.test(text))
    .map(withoutNumbers);
  const unused = unusedClauses(codeIn('src/certificates', 'source'), reasons).filter(
    (clause) => !asserted.some((text) => withoutNumbers(clause).includes(text)),
  );
  expect(unused).toEqual([]);
});

test('a clause is unused unless a reason has its exact wording, whatever the values in it', () => {
  const code = "defect(\n 'it\\'s odd', x); ({ reason: `has ${n} ends` }); defect('is long')";
  expect(unusedClauses(code, ['has 3 ends', 'is longer'])).toEqual(["it's odd", 'is long']);
});
