import { checkerPath } from '../../tools/runner/report/checker-sources';
import { didYouMean } from '../../tools/runner/did-you-mean';
import type { Claim } from '../../properties/claims/claim';
import { CLAIMS } from '../../properties/claims/registry';
import { CONTROLS } from '../../properties/controls/registry';
import {
  FINDINGS,
  recheck,
  RUNNING_TIME,
  type FindingResult,
} from '../../properties/findings/registry';
import { PROOFS } from '../../properties/case-analysis/registry';
import { InputError } from '../../src/input-error';
import { witnessAsText } from './report-text';
import { paragraph } from './table';

interface CataloguedClaim extends Pick<Claim, 'id' | 'where' | 'statement' | 'why' | 'uses'> {
  readonly cases: readonly string[];
  /** The path of the file that checks it. */
  readonly checker?: string;
  readonly proof?: string;
  readonly leftToReader?: string;
}

type ControlEntry = Record<'id' | 'kind' | 'description' | 'claim' | 'driver' | 'replay', string>;

type Entry = CataloguedClaim | ControlEntry | FindingResult;

/** Everything that the gate checks, from the registries. Findings are checked afresh. */
export function catalogue(): {
  claims: CataloguedClaim[];
  controls: ControlEntry[];
  findings: FindingResult[];
} {
  return {
    claims: CLAIMS.map(({ id, where, statement, why, uses, cases = {} }) => {
      const { method, leftToReader } = PROOFS.find(({ claim }) => claim === id) ?? {};
      return {
        id,
        where,
        statement,
        why,
        uses,
        cases: Object.keys(cases),
        checker: checkerPath(id),
        proof: method,
        leftToReader,
      };
    }),
    controls: CONTROLS.map(({ id, kind, description, claim, driver }) => {
      return {
        id,
        kind,
        description,
        claim: claim.id,
        driver,
        replay: `tripath verify --control ${id}`,
      };
    }),
    findings: FINDINGS.map(recheck),
  };
}

export function entryFor(id: string): Entry {
  const entries = Object.values<Entry[]>(catalogue()).flat();
  const entry = entries.find((each) => each.id === id);
  if (entry !== undefined) return entry;
  const known = entries.map((each) => each.id);
  const typed = JSON.stringify(id) + didYouMean(id, known);
  throw new InputError(
    `there is no claim, control or finding ${typed}; "tripath claims" lists them`,
  );
}

export function catalogueAsText(): string {
  const { claims, controls, findings } = catalogue();
  const line = (id: string, text: string): string[] => paragraph(text, `  ${id.padEnd(24)} `);
  return [
    'Claims',
    ...claims.flatMap(({ id, statement }) => line(id, statement)),
    '\nControls, which the gate must catch',
    ...controls.flatMap(({ id, description }) => line(id, description)),
    '\nFindings in the text of the paper, graded as a gap, minor or wording',
    ...findings.flatMap(({ id, grade, slip }) => line(id, `[${grade}] ${slip}`)),
    ...line('(no witness, so no id)', `[${RUNNING_TIME.grade}] ${RUNNING_TIME.slip}`),
  ].join('\n');
}

export function entryAsText({ id, ...fields }: Entry): string {
  const lines = Object.entries(fields).flatMap(([name, value]) => {
    if (name === 'witness' || value === undefined) return [];
    const text = Array.isArray(value) ? value.join('; ') : String(value);
    return text === ''
      ? []
      : paragraph(text, `  ${name.replace('leftToReader', 'unchecked').padEnd(10)} `);
  });
  return [id, ...lines, ...('witness' in fields ? witnessAsText(fields.witness) : [])].join('\n');
}
