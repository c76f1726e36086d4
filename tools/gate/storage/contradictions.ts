/**
 * Looks for contradictions in the stored evidence of `tripath verify`, which comes from a
 * checkpoint or from the report of a shard (one part of a run). A file that was damaged or edited
 * can have the right form and still hold figures that no run can produce, and such figures must not
 * contribute to a passing verdict.
 *
 * A witness is a graph on which a check failed. A control is a deliberate error that must be
 * caught, and an audit is a test of our own code. The census has one row for each class and order n
 * whose graphs were all examined, with the number of graphs and with sums over them, such as the
 * sum of their optima. A ratio is the number of paths that the algorithm returns, divided by the
 * fewest possible.
 */
import { isWorse, formatRatio, type CensusRow } from '../../../exhaustive/census';
import { RATIO } from '../../../properties/claims/ratio/theorem-2';
import { Fraction } from '../../../src/graph/fraction';
import type { Evidence } from '../../runner/evidence';
import { familiesOf } from '../jobs';
import { suiteFor, type Settings } from '../../runner/settings';

/** Describes the first contradiction, or returns undefined if there is none. */
export function contradictionIn(evidence: Evidence, settings: Settings): string | undefined {
  const [first] = [...inResults(evidence), ...inCounts(evidence, settings)];
  return first && `its figures contradict each other: ${first}`;
}

/** Each outcome must agree with its witness or its problems, and must be listed only once. */
function* inResults({ proofs, controls, audits }: Evidence): Generator<string> {
  for (const { claim, holds, witness, hypotheses } of proofs) {
    // A hypothesis is needed exactly if the proof has a counterexample without it.
    const disagrees = hypotheses.some((each) => each.needed !== (each.witness !== undefined));
    if (holds === (witness !== undefined) || disagrees) {
      yield `the proof of ${claim} and its witnesses`;
    }
  }
  for (const { id, caught, witness } of controls) {
    if (caught && witness === undefined) yield `the control ${id} is caught with no witness`;
  }
  for (const { id, holds, problems } of audits) {
    if (holds !== (problems.length === 0)) yield `the audit ${id} and its problems`;
  }
  const idLists = [
    proofs.map(({ claim }) => claim),
    ...[controls, audits].map((list) => list.map(({ id }) => id)),
  ];
  for (const ids of idLists) {
    for (const id of ids.filter((each, i) => ids.indexOf(each) < i)) yield `${id} is listed twice`;
  }
}

/** The census must agree with the settings, with the worst ratios and with `lawsOf`. */
function* inCounts(evidence: Evidence, settings: Settings): Generator<string> {
  const { census, ratios, witnesses, tallies } = evidence;
  const families = familiesOf(settings);
  const isSelected = (id: string): boolean =>
    suiteFor(settings).claims.some((claim) => claim.id === id);
  // A faulty solver can produce any figures, so the laws apply only if nothing was refuted.
  const lawsApply = settings.control === undefined && Object.keys(witnesses).length === 0;
  for (const row of census) {
    const at = `${row.class}, n = ${row.n}`;
    const isSame = (other: CensusRow): boolean => other.class === row.class && other.n === row.n;
    if (census.find(isSame) !== row) yield `the census lists ${at} twice`;
    if (!families.some((family) => family.class === row.class && family.order === row.n)) {
      yield `the census has ${at}, which the sweep has not`;
    }
    const worst = ratios.find(({ source, n }) => source === row.class && n === row.n);
    if (worst?.ratio !== row.worstRatio) yield `there are two worst ratios for ${at}`;
    const broken = lawsApply && Object.entries(lawsOf(row)).find(([, holds]) => !holds);
    if (broken) yield `the census for ${at} breaks the law that ${broken[0]}`;
  }
  // The claim theorem-2 says that the ratio is at most RATIO, which is 13/9.
  if (!lawsApply || !isSelected('theorem-2')) return;
  for (const { ratio } of ratios) {
    if (isWorse(ratio, formatRatio(RATIO))) yield `theorem-2 holds beside a ratio of ${ratio}`;
  }
  const graphs = census.reduce((sum, row) => sum + row.graphs, 0);
  const { kinds = {}, undecided = {} } = tallies['theorem-2'] ?? {};
  if ((kinds.exhaustive ?? 0) < graphs && Object.keys(undecided).length === 0) {
    yield `theorem-2 was checked fewer times than there were graphs (${graphs})`;
  }
}

/** The laws that every census row obeys, and whether this one does. A null figure breaks no law. */
function lawsOf(row: CensusRow): Record<string, boolean> {
  const { graphs, n, sumOptimum: least, sumWorstApprox: worst } = row;
  const isAscending = (...figures: (number | null)[]): boolean =>
    figures
      .filter((figure) => figure !== null)
      .every((figure, i, all) => i === 0 || all[i - 1] <= figure);
  const { numerator, denominator } = Fraction.parse(row.worstRatio);
  const counts = [
    row.maximumMatchings,
    row.optimalPartitions,
    row.startingPartitions,
    row.algorithmAOutputs,
    row.approxOutputs,
  ];
  return {
    'n/3 ≤ the optimum ≤ the worst output ≤ n': isAscending(
      graphs * Math.ceil(n / 3),
      least,
      worst,
      graphs * n,
    ),
    'a matching has at most n/2 edges': isAscending(
      row.sumMatchingNumber,
      graphs * Math.floor(n / 2),
    ),
    'a maximum matching gives a partition': isAscending(
      least,
      graphs * n - (row.sumMatchingNumber ?? 0),
    ),
    'an optimum has at least the fewest singletons': isAscending(row.sumLeastSingletons, least),
    'each graph has a run and an optimum': counts.every((count) => isAscending(graphs, count)),
    'the worst ratio agrees with the sums':
      least === null ||
      worst === null ||
      (denominator * worst <= numerator * least &&
        (worst === least) === (numerator === denominator)),
  };
}
