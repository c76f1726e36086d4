import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { execFileSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { shippedSources } from './sources';
import { runFormalTier } from './tier';

jest.setTimeout(900_000);

const { PATH } = process.env;
let folder: string;
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'tripath-test-'))));
afterEach(() => {
  process.env.PATH = PATH;
  rmSync(folder, { recursive: true });
});

function edit(file: string, pattern: RegExp | string, replacement: string) {
  const text = readFileSync(join(folder, file), 'utf8');
  expect(text).toMatch(pattern);
  writeFileSync(join(folder, file), text.replace(pattern, replacement));
}

const proofOf = (name: string) => new RegExp(`Theorem ${name} :[^]*?Qed\\.`);
const claimsIn = ({ theorems }: { theorems: readonly { claim: string }[] }) =>
  theorems.map(({ claim }) => claim);

describe('a copy of the development', () => {
  beforeEach(() => cpSync(shippedSources(), folder, { recursive: true }));

  // One run holds every kind of break, each in a theorem of its own: compiling is the cost.
  test('names each broken theorem, and lists only the others', async () => {
    const admitted = 'Theorem trivial_ratio : trivial_ratio_statement. Admitted.';
    edit('Section1.v', proofOf('trivial_ratio'), admitted);
    edit(
      'Section1.v',
      proofOf('two_path_partition'),
      `Axiom anything : ∀ P : Prop, P.
       Theorem two_path_partition : two_path_partition_statement. Proof. apply anything. Qed.`,
    );
    edit('Section1.v', proofOf('monnot_toulouse'), '');
    edit('Step3.v', proofOf('swap'), 'Theorem swap : True. Proof. easy. Qed.');
    edit('Section2Statements.v', /(Definition case_1_never_statement :=)[^.]*\./, '$1 True.');
    edit(
      'Step3.v',
      proofOf('case_1_never'),
      'Theorem case_1_never : case_1_never_statement. Proof. easy. Qed.',
    );
    edit('LowerBound.v', /(Theorem lower_bound :[^]*?Proof\.)/, '$1 reflexivity.');
    const files = readdirSync(folder);

    const claims = ['trivial-ratio', 'two-path-partition', 'monnot-toulouse', 'swap'];
    claims.push('case-1-never', 'lower-bound', 'lemma-2.2');
    const result = await runFormalTier({ sources: folder, claims });

    expect(result.faults).toEqual([
      'monnot_toulouse is missing: no file has a theorem of that name',
      expect.stringMatching(
        /^lower_bound is not proved: Coq rejects lower_bound \(LowerBound.v, l/,
      ),
      expect.stringMatching(/^trivial_ratio is not proved: it assumes \S*trivial_ratio \(admitted/),
      expect.stringMatching(/^two_path_partition is not proved: it assumes \S*anything \(/),
      'case_1_never says nothing: its statement is trivially true',
      'swap is not proved: Coq has no such theorem of the type swap_statement',
      'coqchk finds that Tripath.Section1.anything is admitted or is an axiom',
      'coqchk finds that Tripath.Section1.trivial_ratio is admitted or is an axiom',
    ]);
    expect(result).toMatchObject({ unfinished: [], coq: expect.stringMatching(/^\d+\.\d+/) });
    expect(result.theorems).toEqual([
      {
        claim: 'lemma-2.2',
        name: 'lemma_2_2',
        statement:
          '∀ (G : graph) (M P : list (list nat)),\n' +
          '  maximum (matching G) M → is_partition G P → longer P ≤ length M',
        assumptions: [],
      },
    ]);
    expect(readdirSync(folder)).toEqual(files);
  });

  test('fails if a witness of tightness is no output of the explorer', async () => {
    for (const file of readdirSync(folder)) {
      if (!/^(Witness)?Statements|^ReplayChecker/.test(file)) rmSync(join(folder, file));
    }
    edit(
      'WitnessStatements.v',
      '[[0; 1; 2];  [3; 4];  [5; 6];  [7; 8]]',
      '[[0; 1]; [2; 7; 8]; [3; 4]; [5; 6]]',
    );
    // A stand-in for the proof, so that the witnesses are compiled.
    writeFileSync(
      join(folder, 'Witnesses.v'),
      'From Tripath Require Import WitnessStatements.\nAxiom witnesses_are_tight : False.',
    );
    const { faults } = await runFormalTier({ sources: folder, claims: ['tightness'] });
    // The witnesses for 3 and for 4.
    expect(faults.filter((fault) => fault.includes('the explorer does not find'))).toHaveLength(2);
  });
});

describe('a development of two lines', () => {
  const PROOF = 'Proof. intros n. induction n; simpl; congruence. Qed.';
  const prove = (options = {}) => runFormalTier({ sources: folder, claims: ['eq-4'], ...options });

  /** Puts a shell script in the place of one of Coq's programs. */
  function replaceTool(tool: string, script: string) {
    mkdirSync(join(folder, 'bin'));
    writeFileSync(join(folder, 'bin', tool), `#!/bin/sh\n${script}\n`);
    chmodSync(join(folder, 'bin', tool), 0o755);
    process.env.PATH = join(folder, 'bin') + delimiter + PATH;
  }

  beforeEach(() => {
    const statement = 'Definition eq_4_statement := forall n, n + 0 + 0 = n.';
    writeFileSync(join(folder, 'Statements.v'), statement);
    writeFileSync(
      join(folder, 'Proofs.v'),
      `From Tripath Require Import Statements.\nTheorem eq_4 : eq_4_statement.\n${PROOF}`,
    );
  });

  test('is proved, with progress to the end', async () => {
    const shares: number[] = [];
    const result = await prove({
      onProgress: (done: number, all: number) => shares.push(done / all),
    });
    expect(result).toMatchObject({ faults: [], unfinished: [] });
    expect(claimsIn(result)).toEqual(['eq-4']);
    expect([shares[0], shares.at(-1)]).toEqual([0, 1]);
  });

  test.each([
    [
      'termination',
      'Unset Guard Checking. Fixpoint no (n : nat) : False := no n. Set Guard Checking.',
      'no 0',
    ],
    [
      'positivity',
      `Unset Positivity Checking. Inductive liar := lie : (liar -> False) -> liar.
       Definition no (l : liar) := match l with lie f => f l end.`,
      'no (lie no)',
    ],
    [
      'universes',
      'Unset Universe Checking. Definition no : Set := Set. Set Universe Checking.',
      '',
    ],
  ])('is refused if it switches off the check of %s', async (check, cheat, absurdity) => {
    edit('Proofs.v', 'Theorem', `${cheat}\nTheorem`);
    if (absurdity) edit('Proofs.v', PROOF, `Proof. destruct (${absurdity}). Qed.`);
    const result = await prove();
    expect(result.faults.at(-1)).toMatch(`switches off the check of ${check}`);
    if (!absurdity) return;
    expect(result.faults[0]).toMatch('eq_4 is not proved: it assumes a switched-off check');
    expect(result.theorems).toEqual([]);
  });

  test('is refused if it uses an axiom of the standard library', async () => {
    edit('Proofs.v', 'Theorem', 'From Coq Require Import Classical_Prop.\nTheorem');
    edit('Proofs.v', 'Proof.', 'Proof. destruct (classic True) as [_|[]]; [|easy].');
    expect((await prove()).faults).toEqual([expect.stringMatching(/^eq_4 .* assumes \S*classic/)]);
  });

  test('is refused if a statement in the proof file hides the real one', async () => {
    edit('Proofs.v', 'Theorem', 'Definition eq_4_statement := forall n : nat, n = n.\nTheorem');
    expect((await prove()).faults).toEqual([expect.stringMatching('^eq_4 is not proved')]);
  });

  test('is not saved by the compiled files of an earlier proof', async () => {
    for (const file of ['Statements.v', 'Proofs.v']) {
      execFileSync('coqc', ['-Q', '.', 'Tripath', file], { cwd: folder });
    }
    edit('Statements.v', '= n', '= 1');
    const result = await prove();
    expect(result.faults).toEqual([expect.stringMatching('^eq_4 is not proved: Coq rejects eq_4')]);
    expect(result.theorems).toEqual([]);
  });

  test('is refused if its files import each other', async () => {
    edit('Statements.v', 'Definition', 'From Tripath Require Import Proofs.\nDefinition');
    expect((await prove()).faults[0]).toMatch('eq_4 is not proved: Proofs.v imports itself');
  });

  test.each([
    ['coqc', 'exit 0', 'eq_4 is not proved'],
    ['coqtop', 'echo Closed under the global context', 'eq_4 is not proved'],
    ['coqchk', 'echo Modules were successfully checked', 'coqchk printed no list'],
    ['coqchk', 'echo Type error >&2; exit 129', 'coqchk rejects the compiled files'],
  ])('is not proved if %s only does "%s"', async (tool, script, fault) => {
    replaceTool(tool, script);
    const result = await prove();
    expect(result.faults[0]).toMatch(fault);
    expect(result.theorems).toEqual([]);
  });

  test('is unfinished if coqchk is killed', async () => {
    replaceTool('coqchk', 'kill -KILL $$');
    const unfinished = ['coqchk was killed (SIGKILL)'];
    expect(await prove()).toEqual({ theorems: [], supporting: [], faults: [], unfinished });
  });

  test('is unfinished without Coq, and says how to install it', async () => {
    process.env.PATH = folder;
    const unfinished = [expect.stringMatching(/^[^\n]*apt-get install [^\n]*coq$/)];
    expect(await prove()).toEqual({ theorems: [], supporting: [], faults: [], unfinished });
  });

  test('is unfinished if it is interrupted in a proof that never ends', async () => {
    edit('Proofs.v', 'Proof.', 'Proof. repeat (assert True as H by easy; clear H; pose proof I).');
    const stopper = new AbortController();
    const onProgress = (done: number) => done > 0 && setTimeout(() => stopper.abort(), 100);
    expect(await prove({ signal: stopper.signal, onProgress })).toMatchObject({
      theorems: [],
      unfinished: ['the formal tier was interrupted'],
    });
  });
});
