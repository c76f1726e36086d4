import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { execFileSync, spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { withCoq } from './coq';
import { PIN_FILE, statementsDigest } from './pin';
import { compileProofs } from './prove';
import { readSources, shippedSources } from './sources';
import { runFormalTier, type FormalOptions } from './tier';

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

const write = (file: string, text: string) => writeFileSync(join(folder, file), text);
const pin = () => write(PIN_FILE, statementsDigest(readSources(folder)));

const IN_THIS_THREAD = {
  seed: 1,
  runModule: async (module: string, seed: number) => (await import(module)).default(seed),
};

function pinAndProve(options: Partial<FormalOptions>) {
  pin();
  return runFormalTier({ ...IN_THIS_THREAD, sources: folder, workers: 1, ...options });
}

const claimsIn = ({ theorems }: { theorems: readonly { claim: string }[] }) =>
  theorems.map(({ claim }) => claim);

describe('a copy of the development', () => {
  beforeEach(() => cpSync(shippedSources(), folder, { recursive: true }));

  test.each([
    ['nothing', '(order Pu 1,', '(order Pu 1,'],
    ['Case 2.1', 'order Pv 2,     (0, 3)', 'order Pv 2, (3, 0)'],
    ['Case 3.2', 'full Q Pu,        (1, 2)', 'full Q Pu, (2, 1)'],
    ['what is full', 'covers (of_order 2 Q)', 'covers Q'],
  ])('compares the token shares, with %s changed in Fig. 8', async (what, before, after) => {
    for (const file of readdirSync(folder)) {
      if (!/^(Section\d)?Statements/.test(file)) rmSync(join(folder, file));
    }
    edit('Section3Statements.v', before, after);
    const { faults, comparisons } = await pinAndProve({ claims: ['claim-3'] });
    const differences = faults.filter((fault) => fault.startsWith('the token shares differ'));
    expect([differences.length, comparisons?.length]).toEqual(what === 'nothing' ? [0, 1] : [1, 0]);
    expect(faults.length - differences.length).toBe(1); // The proof of the claim was removed.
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
    const { faults } = await pinAndProve({ claims: ['tightness'] });
    // The witnesses for 3 and for 4.
    expect(faults.filter((fault) => fault.includes('the explorer does not find'))).toHaveLength(2);
  });
});

test('each broken theorem is named, and only the others are listed', async () => {
  const claims = 'lemma-2.1 lemma-2.2 lemma-2.3 lemma-2.4 swap eq-4 eq-5 eq-6 eq-7'.split(' ');
  const statements = claims.map((id) => {
    const statement = id === 'eq-5' ? 'False -> 0 = 1' : 'exists n, n + n = 2';
    return `Definition ${id.replace(/\W/g, '_')}_statement := ${statement}.`;
  });
  write('Statements.v', statements.join('\n'));
  write(
    'Broken.v',
    'Require Import Tripath.Statements.\nTheorem swap : swap_statement. reflexivity. Qed.',
  );
  write(
    'Proofs.v',
    `Require Import Tripath.Statements.
     Theorem lemma_2_1 : lemma_2_1_statement. Admitted.
     Axiom anything : forall P : Prop, P.
     Theorem lemma_2_2 : lemma_2_2_statement. apply anything. Qed.
     Theorem lemma_2_4 : lemma_2_4_statement. now exists 1. Qed.
     Theorem eq_4 : True. easy. Qed.
     Theorem eq_5 : eq_5_statement. now red. Qed.
     Theorem eq_6 : eq_6_statement. now exists 1. Qed.
     Theorem eq_7 : False -> eq_7_statement. easy. Qed.`,
  );
  const result = await pinAndProve({ claims });
  expect(result.faults).toEqual([
    'lemma_2_3 is missing: no file has a theorem of that name',
    expect.stringMatching(/^swap is not proved: Coq rejects swap \(Broken.v, line 2\)/),
    expect.stringMatching(/^lemma_2_1 is not proved: it assumes \S*lemma_2_1 \(admitted/),
    expect.stringMatching(/^lemma_2_2 is not proved: it assumes \S*anything \(/),
    expect.stringMatching(/^eq_4 is not proved: it does not have the type eq_4_statement/),
    'eq_5 says nothing: its statement is trivially true',
    expect.stringMatching(/^eq_7 is not proved: it does not have the type eq_7_statement/),
    'coqchk finds that Tripath.Proofs.anything is admitted or is an axiom',
    'coqchk finds that Tripath.Proofs.lemma_2_1 is admitted or is an axiom',
  ]);
  const proved = { statement: 'exists n : nat, n + n = 2', assumptions: [] };
  expect(result.theorems).toEqual([
    { ...proved, claim: 'lemma-2.4', name: 'lemma_2_4', note: expect.stringMatching('any order') },
    { ...proved, claim: 'eq-6', name: 'eq_6', note: expect.stringMatching('multiplied by 3') },
  ]);
  expect(readdirSync(folder).sort()).toEqual(['Broken.v', 'Proofs.v', 'Statements.v', PIN_FILE]);
});

// The statement is false, and each of these files compiles.
test.each([
  [
    'an implicit argument',
    'Section S. Context {gap : False}.\nTheorem eq_4 : eq_4_statement. easy. Qed. End S.',
  ],
  [
    'a section hypothesis',
    'Section S. Hypothesis gap : False.\nTheorem eq_4 : eq_4_statement. easy. Qed. End S.',
  ],
  [
    'a type class',
    'Class Gap := gap : False.\nTheorem eq_4 {g : Gap} : eq_4_statement. destruct g. Qed.',
  ],
  [
    'a coercion from an axiom',
    `Axiom cast : True -> eq_4_statement. Coercion cast : True >-> eq_4_statement.
     Theorem eq_4 : True. easy. Qed.`,
  ],
  [
    'a definition of the same name',
    'Definition eq_4_statement := True.\nTheorem eq_4 : eq_4_statement. easy. Qed.',
  ],
  [
    'a notation',
    'Notation "\'eq_4_statement\'" := True.\nTheorem eq_4 : eq_4_statement. easy. Qed.',
  ],
  [
    'a module with the name of the statement file',
    `Module Tripath. Module Statements. Definition eq_4_statement := True. End Statements. End Tripath.
     Theorem eq_4 : Proofs.Tripath.Statements.eq_4_statement. easy. Qed.`,
  ],
  [
    'a functor',
    `Module Type Gap. Parameter gap : False. End Gap. Module F (G : Gap).
     Theorem eq_4 : eq_4_statement. destruct G.gap. Qed. End F.`,
  ],
  [
    'an axiom in a sealed module',
    `Module Type Gap. Parameter gap : False. End Gap. Module G : Gap. Axiom gap : False. End G.
     Theorem eq_4 : eq_4_statement. destruct G.gap. Qed.`,
  ],
  [
    'a declared module',
    `Module Type Gap. Parameter gap : False. End Gap. Declare Module G : Gap.
     Theorem eq_4 : eq_4_statement. destruct G.gap. Qed.`,
  ],
  [
    'an admitted obligation',
    `Require Program.Tactics. Program
     Definition eq_4 : eq_4_statement := _. Admit Obligations.`,
  ],
  [
    'an option that leaves a definition unfinished',
    `Require Program.Tactics. Global Set Program Mode.
     Theorem eq_4 : True. easy. Qed.`,
  ],
  ['an aborted proof', 'Theorem eq_4 : eq_4_statement. Abort.'],
  [
    'output that imitates our own',
    `Redirect "confirmed" Print Assumptions nat.
     Theorem eq_4 : eq_4_statement. Admitted.`,
  ],
])('a false statement is not proved by %s', async (_, proof) => {
  write('Statements.v', 'Definition eq_4_statement := 0 = 1.');
  write('Proofs.v', `Require Import Tripath.Statements.\n${proof}`);
  const { theorems, faults } = await pinAndProve({ claims: ['eq-4'] });
  expect(theorems).toEqual([]);
  expect(faults[0]).toMatch(/^eq_4 is not proved: it (does not have the type|assumes)/);
});

test('a false statement is not proved by a file with the name of the library', async () => {
  write('Statements.v', 'Definition eq_4_statement := 0 = 1.');
  const disguise = 'Module Statements. Definition eq_4_statement := True. End Statements.';
  write('Tripath.v', `${disguise}\nTheorem eq_4 : Statements.eq_4_statement. easy. Qed.`);
  const { faults } = await pinAndProve({ claims: ['eq-4'] });
  expect(faults).toEqual([expect.stringMatching('^eq_4 is not proved: it does not have the type')]);
});

test.each([
  ['', 'now exists 1', true],
  ['{gap : False}', 'easy', false],
])('the manual’s commands judge a theorem with the arguments "%s"', (args, proof, isProved) => {
  const manual = readFileSync(join(__dirname, '../../docs/formal.md'), 'utf8');
  const [commands] = /^proofs=[^`]*/m.exec(manual) ?? ['false'];
  mkdirSync(join(folder, 'properties/coq'), { recursive: true });
  write('properties/coq/Statements.v', 'Definition theorem_2_statement := exists n, n + n = 2.');
  write(
    'properties/coq/Theorem2.v',
    `From Tripath Require Import Statements. Theorem theorem_2 ${args} : theorem_2_statement. ${proof}. Qed.`,
  );
  const options = { cwd: folder, env: { ...process.env, TMPDIR: folder } };
  const { status, stdout } = spawnSync('sh', ['-c', commands], options);
  expect([status === 0, stdout.includes('Closed under')]).toEqual([isProved, isProved]);
});

describe('a development of two lines', () => {
  const PROOF = 'Proof. intros n. induction n; simpl; congruence. Qed.';
  const prove = (options = {}) => pinAndProve({ claims: ['eq-4'], ...options });

  const pathOf = (tool: string) => String(execFileSync('sh', ['-c', `command -v ${tool}`])).trim();

  /** Puts a shell script in the place of one of Coq's programs. */
  function replaceTool(tool: string, script: string) {
    mkdirSync(join(folder, 'bin'));
    writeFileSync(join(folder, 'bin', tool), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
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

  test('is printed without the notations and options of its proof', async () => {
    const disguise = 'Notation "a - b" := (Nat.add a b) (only printing). Global Set Printing All.';
    edit('Proofs.v', 'Qed.', `Qed. ${disguise}`);
    const statement = 'forall n : nat, n + 0 + 0 = n';
    expect(await prove()).toMatchObject({ faults: [], theorems: [{ statement }] });
  });

  test.each([
    ['the statement changes', () => edit('Statements.v', 'n + 0 + 0', 'n * 1')],
    ['a file that the statement imports changes', () => edit('Terms.v', '0', '1')],
    ['the pin is missing', () => rmSync(join(folder, PIN_FILE))],
  ])('is not proved if %s, until the new digest is pinned', async (_, change) => {
    write('Terms.v', 'Definition zero := 0.');
    edit('Statements.v', 'Definition', 'Require Import Tripath.Terms.\nDefinition');
    pin();
    change();
    const run = () => runFormalTier({ ...IN_THIS_THREAD, sources: folder, claims: ['eq-4'] });
    const { theorems, faults, statementsDigest: digest } = await run();
    expect([theorems, faults]).toEqual([[], [expect.stringMatching(`write ${digest} to`)]]);
    write(PIN_FILE, `${digest}\r\n`);
    expect(claimsIn(await run())).toEqual(['eq-4']);
  });

  test('serves generated files, which need no pin and may be trivially true', async () => {
    pin();
    const generated = new Map([
      ['UserStatements', 'Definition given_statement := 0 <= 1.'],
      [
        'UserProofs',
        'From Tripath Require Import Proofs UserStatements.\nTheorem given : given_statement. red; auto. Qed.',
      ],
    ]);
    const outcome = await withCoq({ workers: 1 }, async (coq) => {
      const compiled = await compileProofs(coq, { theorems: ['given'], generated, folder });
      return [compiled.faults, await compiled.confirm()];
    });
    const proved = [{ name: 'given', statement: '0 <= 1', assumptions: [] }];
    expect(outcome).toEqual([[], { proved, faults: [] }]);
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
    ['coqc', 'echo Closed under the global context', 'eq_4 is not proved'],
    ['coqchk', 'echo Modules were successfully checked', 'coqchk printed no list'],
    ['coqchk', 'echo Type error >&2; exit 129', 'coqchk rejects the compiled files'],
  ])('is not proved if %s only does "%s"', async (tool, script, fault) => {
    replaceTool(tool, script);
    const result = await prove();
    expect(result.faults[0]).toMatch(fault);
    expect(result.theorems).toEqual([]);
  });

  test('is proved if the only command is rocq', async () => {
    const script = `command=$1; shift
      case $command in
        --version) echo 'The Rocq Prover, version 9.2' ;;
        compile) exec ${pathOf('coqc')} "$@" ;;
        check) exec ${pathOf('coqchk')} "$@" ;;
        *) exit 1 ;;
      esac`;
    replaceTool('rocq', script);
    process.env.PATH = join(folder, 'bin');
    expect(await prove()).toMatchObject({ coq: '9.2', theorems: [{ claim: 'eq-4' }], faults: [] });
  });

  const expectUnfinished = async (cause: RegExp) => {
    const unfinished = [expect.stringMatching(cause)];
    expect(await prove()).toEqual({ theorems: [], supporting: [], faults: [], unfinished });
  };

  test.each([
    ['kill -KILL $$', /^coqchk was killed \(SIGKILL\)$/],
    ['echo Fatal Error: Stack overflow >&2; exit 1', /^coqchk ran out of stack or memory$/],
  ])('is unfinished if coqchk does "%s"', async (script, cause) => {
    replaceTool('coqchk', script);
    await expectUnfinished(cause);
  });

  test('is unfinished if Coq has only its prelude, and not the standard library', async () => {
    const library = String(execFileSync('coqc', ['-where'])).trim();
    const flags = `-boot -R ${library}/theories/Init Coq.Init -I ${library}/../coq-core/plugins/ltac`;
    replaceTool('coqc', `exec ${pathOf('coqc')} ${flags} "$@"`);
    await expectUnfinished(/^Coq cannot load its standard library \(.+\)\. Install it with: /);
  });

  test.each([
    ['darwin', '', /brew install rocq$/],
    ['win32', '', /Rocq Platform/],
    ['freebsd', '', /opam install/],
    ['linux', '/opt/opam', /opam install/],
  ])('is unfinished without Coq, with advice for %s %s', async (platform, opam, advice) => {
    const env = jest.replaceProperty(process, 'env', { PATH: folder, OPAM_SWITCH_PREFIX: opam });
    const actual = process.platform;
    Object.defineProperty(process, 'platform', { value: platform });
    try {
      await expectUnfinished(advice);
    } finally {
      Object.defineProperty(process, 'platform', { value: actual });
      env.restore();
    }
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
