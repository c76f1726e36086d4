/**
 * Describes the evidence that a report has for a claim, a mathematical statement that tripath
 * checks. The HTML report displays the strongest level of evidence as a badge. The terminal
 * displays each kind as a mark in a table. Coq is the proof assistant that checks our formal
 * proofs.
 *
 * In the texts, "this run" is the execution of the checks that the report describes. Any other
 * "run" is one way in which the paper's algorithm can break its ties on a graph.
 */
import type { ClaimResult, Report } from '../../runner/report/report';

type Kind = keyof ClaimResult['evidence'];

/** A kind of evidence, or the reason why a claim has none. An `absent` claim was not checked. */
export type Level = Kind | 'derived' | 'refuted' | 'unexercised' | 'absent';

export interface StrongestEvidence {
  readonly level: Level;
  /** The level with the details of this report, such as "exhaustive to 8". */
  readonly words: string;
}

/** What each level means. A refutation comes first, and then the evidence from strong to weak. */
export const MEANINGS: Record<Level, string> = {
  refuted: 'a counterexample was found',
  formal: 'Coq checked a proof for every graph, however ties are broken',
  // This level is a proof by cases in TypeScript. A proof in Coq always has the level `formal`.
  proved: 'finitely many cases were checked; you must check that they cover every graph',
  derived: 'derived from other claims, and only as certain as they are',
  replayed: 'Coq confirmed that some recorded runs of our solver follow the paper’s rules',
  // "Those graphs" are named on the badge beside this text, as in "exhaustive to 8" (vertices).
  exhaustive: 'tested on each of those graphs, which proves nothing about others',
  // An answer is a partition of a graph into paths, as the solver returns it. Its certificate is
  // data with which the answer can be checked quickly.
  certified: 'an independent checker accepted the certificate of each answer',
  sampled: 'tested on only some graphs or some runs',
  // These are the algorithm's operations, which are counted to test a bound on its running time.
  counted: 'operations were counted on growing graphs, which does not prove a bound',
  instance: 'tested on the graphs that the claim names',
  unexercised: 'never tested, so this run gives no evidence',
  absent: 'left out of this run',
};

/**
 * A few words for each kind of evidence that a claim has. The result has its keys in the order of
 * `claim.evidence`, where a report puts the strongest kind first.
 */
export function evidenceInWords(claim: ClaimResult, report: Report): Partial<Record<Kind, string>> {
  const words: Record<string, string> = {
    formal: 'proved by Coq',
    replayed: 'replayed in Coq',
    proved: report.proofs.find((proof) => proof.claim === claim.id)?.label ?? 'proved',
    exhaustive: sweepInWords(report),
    instance: 'fixed instances',
  };
  return Object.fromEntries(Object.keys(claim.evidence).map((kind) => [kind, words[kind] ?? kind]));
}

export function strongestEvidence(claim: ClaimResult, report: Report): StrongestEvidence {
  if (claim.status !== 'holds') return { level: claim.status, words: claim.status };
  const [[kind, words]] = Object.entries(evidenceInWords(claim, report));
  // A label such as "proved from Eqs. 4–6" marks a proof that assumes other claims. Those may only
  // have been tested, so it must not look like a complete proof.
  return { level: words.startsWith('proved from') ? 'derived' : (kind as Kind), words };
}

/**
 * Describes the exhaustive tests. Usually they are a sweep, which tests every graph of a class,
 * such as the trees. It says "exhaustive to n" only if every number of vertices from 1 to n was
 * covered completely.
 *
 * `census` has a row for each class and number of vertices. `whole` is true if the report covers
 * all the work that `settings` asks for. The reference run breaks ties only as our own solver does.
 */
function sweepInWords({ checked: userGraphs, census, settings, whole }: Report): string {
  // If the user gave the graphs, the exhaustive tests cover every run on those graphs.
  if (userGraphs !== undefined) return 'every run';
  if (!whole || settings === undefined) return 'part of a sweep';
  const { sweep, tieBreaks } = settings;
  const ranges = [...new Set(census.map((row) => row.class))].map((graphClass) => {
    const orders = census.filter((row) => row.class === graphClass).map(({ n }) => n);
    const range = rangeInWords(Math.min(...orders), Math.max(...orders));
    return graphClass === 'all' ? range : `${graphClass} ${range}`;
  });
  const [mainRange, ...more] = ranges;
  if (sweep?.maxDegree !== undefined) more.push(`degree ≤ ${sweep.maxDegree}`);
  if (tieBreaks === 'reference') more.push('reference run');
  return `exhaustive ${mainRange}${more.length > 0 ? ` (${more.join(', ')})` : ''}`;
}

function rangeInWords(least: number, most: number): string {
  if (least === 1) return `to ${most}`;
  return least === most ? `at ${most}` : `${least} to ${most}`;
}
