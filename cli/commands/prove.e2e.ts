/** The formal tier through the command, in a copy of the package whose development is two lines. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PIN_FILE, statementsDigest } from '../../tools/prove/pin';
import { readSources } from '../../tools/prove/sources';
import { scratchFolder } from '../cli.fixtures';

jest.setTimeout(900_000);

const ROOT = join(__dirname, '../..');
const folder = scratchFolder();
const formal = join(folder, 'properties/coq');

beforeAll(() => {
  for (const part of ['dist', 'package.json']) {
    cpSync(join(ROOT, part), join(folder, part), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  mkdirSync(formal, { recursive: true });
  writeFileSync(join(formal, 'Statements.v'), 'Definition eq_4_statement := forall n, n * 1 = n.');
});
beforeEach(() => writeFileSync(join(formal, PIN_FILE), statementsDigest(readSources(formal))));

function verify(proof: string, env = process.env) {
  writeFileSync(join(formal, 'Proofs.v'), `From Tripath Require Import Statements.\n${proof}`);
  const args = 'dist/cli/main.js verify --tier formal --claim eq-4 --json'.split(' ');
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: folder, env });
  return { status, ...JSON.parse(String(stdout)).formal };
}

const STATED = 'Theorem eq_4 : eq_4_statement.';
const PROVED = `${STATED} Proof. intros n. induction n; simpl; congruence. Qed.`;

test('a proof gives status 0, and its statement as Coq prints it', () => {
  const statement = 'forall n : nat, n * 1 = n';
  expect(verify(PROVED)).toMatchObject({
    status: 0,
    theorems: [{ claim: 'eq-4', name: 'eq_4', statement, assumptions: [] }],
  });
});

test.each([
  ['fails', `${STATED} Proof. reflexivity. Qed.`],
  ['is admitted', `${STATED} Admitted.`],
  ['uses an axiom', `Axiom no : False.\n${STATED} Proof. destruct no. Qed.`],
  ['has a hidden premise', 'Theorem eq_4 {gap : False} : eq_4_statement. Proof. easy. Qed.'],
  ['is missing', ''],
])('a proof that %s gives status 1, and names the theorem', (_, proof) => {
  const { status, theorems, faults } = verify(proof);
  expect([status, theorems, faults[0]]).toEqual([1, [], expect.stringMatching(/^eq_4 is /)]);
});

test('a statement that differs from its pin gives status 1, and no theorem', () => {
  writeFileSync(join(formal, PIN_FILE), '0'.repeat(64));
  const faults = [expect.stringMatching('pinned digest')];
  expect(verify(PROVED)).toMatchObject({ status: 1, theorems: [], faults });
});

test('without Coq the status is 3', () => {
  expect(verify(PROVED, { PATH: folder })).toMatchObject({
    status: 3,
    theorems: [],
    unfinished: [expect.stringMatching('Install it with')],
  });
});
