/**
 * This file builds the output of `tripath claims`. That command lists the claims (the mathematical
 * statements that tripath checks), the controls (deliberate errors that the checks must catch) and
 * the findings (flaws in the text of the paper that tripath implements), or describes one of them.
 */
import { checkerPath } from '../../tools/runner/report/checker-sources';
import { didYouMean } from '../../tools/runner/did-you-mean';
import type { Claim } from '../../properties/claims/claim';
import { CLAIMS } from '../../properties/claims/registry';
import { CONTROLS } from '../../properties/controls/registry';
import { replayCommand } from '../../properties/drivers/replay-command';
import {
  withRunningTimeFinding,
  FINDINGS,
  recheck,
  type FindingResult,
} from '../../properties/findings/registry';
import { PROOFS } from '../../properties/case-analysis/registry';
import { bySection } from '../../tools/pages/report/wording';
import { InputError } from '../../src/input-error';
import { witnessAsText } from './report-text';
import { paragraph, rowLabel } from './text-layout';

/**
 * A claim. `where` is its place in the paper, `why` is a short reason why it holds, and `uses` has
 * the ids of the claims on which that reason depends.
 */
interface ClaimEntry extends Pick<Claim, 'id' | 'where' | 'statement' | 'why' | 'uses'> {
  /** The names of the situations that the tests of the claim must meet, and that they count. */
  readonly cases: readonly string[];
  /** The path of the file that checks the claim. */
  readonly checker?: string;
  /** If a program proves the claim by going through finitely many cases, this says how. */
  readonly proof?: string;
  /** The part of that proof that no program checks. */
  readonly leftToReader?: string;
}

/**
 * A control. `claim` is the claim that it must make fail, `driver` names the source of the graphs
 * that it is tried on, and `replay` is the command that runs it.
 */
type ControlEntry = Record<'id' | 'kind' | 'description' | 'claim' | 'driver' | 'replay', string>;

/**
 * Anything that `tripath claims ID` can describe. The last member of the union is the finding about
 * the running time. It has no example to check, so it is not in `FINDINGS`, and
 * `withRunningTimeFinding` adds it.
 */
type Entry = ClaimEntry | ControlEntry | FindingResult | Pick<FindingResult, 'id'>;

type Catalogue = { claims: ClaimEntry[]; controls: ControlEntry[]; findings: FindingResult[] };

/** The whole list, as `--json` prints it. The example of each finding is checked again. */
function catalogue(): Catalogue {
  const claims = CLAIMS.map(({ id, where, statement, why, uses, cases = {} }) => {
    const { method: proof, leftToReader } = PROOFS.find(({ claim }) => claim === id) ?? {};
    const checks = { cases: Object.keys(cases), checker: checkerPath(id), proof, leftToReader };
    return { id, where, statement, why, uses, ...checks };
  });
  const controls = CONTROLS.map(({ id, kind, description, claim, driver }) => {
    const replay = replayCommand('verify', { control: id });
    return { id, kind, description, claim: claim.id, driver, replay };
  });
  return { claims, controls, findings: FINDINGS.map(recheck) };
}

/** Lists every claim, control and finding, as JSON or as text. */
export function describeAll(asJson = false): string {
  const { claims, controls, findings } = catalogue();
  if (asJson) return JSON.stringify({ claims, controls, findings });
  const line = (id: string, text: string): string[] => paragraph(text, `  ${id.padEnd(24)} `);
  return [
    'Claims',
    ...bySection(claims).flatMap(([title, some]) => [
      `\n${title}`,
      ...some.flatMap(({ id, statement }) => line(id, statement)),
    ]),
    '\nControls: errors that we added on purpose, which "tripath verify" must catch',
    ...controls.flatMap(({ id, description }) => line(id, description)),
    '\nFindings: flaws in the paper’s text, none of which makes a result false',
    // `slip` describes the flaw, and `grade` says how serious it is.
    ...withRunningTimeFinding(findings).flatMap(({ id, grade, slip }) =>
      line(id, `[${grade}] ${slip}`),
    ),
  ].join('\n');
}

/**
 * Describes one claim, control or finding. As text, each field has a line of its own, and the
 * example graph of a finding (its witness) comes last.
 */
export function describeOne(id: string, asJson = false): string {
  const { claims, controls, findings } = catalogue();
  const entries: Entry[] = [...claims, ...controls, ...withRunningTimeFinding(findings)];
  const entry = entries.find((each) => each.id === id);
  if (entry === undefined) {
    const known = entries.map((each) => each.id);
    const typed = JSON.stringify(id) + didYouMean(id, known);
    throw new InputError(
      `there is no claim, control or finding ${typed}; "tripath claims" lists them`,
    );
  }
  if (asJson) return JSON.stringify(entry);
  const lines = Object.entries(entry).flatMap(([name, value = '']) => {
    const text = Array.isArray(value) ? value.join('; ') : String(value);
    if (name === 'id' || name === 'witness' || text === '') return [];
    return paragraph(text, rowLabel(name === 'leftToReader' ? 'unchecked' : name));
  });
  return [id, ...lines, ...('witness' in entry ? witnessAsText(entry.witness) : [])].join('\n');
}
