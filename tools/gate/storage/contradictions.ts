import { isWorse, showRatio, type CensusRow } from '../../../exhaustive/census';
import { RATIO } from '../../../properties/claims/ratio/theorem-2';
import { Fraction } from '../../../src/graph/fraction';
import type { Evidence } from '../../runner/evidence';
import { familiesOf } from '../jobs';
import { trialFor, type Settings } from '../../runner/settings';

/** Something in stored evidence that no run with these settings can have found, if there is any. */
export function contradictionIn(evidence: Evidence, settings: Settings): string | undefined {
  const [first] = [...ofResults(evidence), ...ofCounts(evidence, settings)];
  return first && `its figures contradict each other: ${first}`;
}

function* ofResults({ proofs, controls, audits }: Evidence): Generator<string> {
  for (const { claim, holds, witness, hypotheses } of proofs) {
    const isAtOdds = hypotheses.some((each) => each.needed !== (each.witness !== undefined));
    if (holds === (witness !== undefined) || isAtOdds) {
      yield `the proof of ${claim} and its witnesses`;
    }
  }
  for (const { id, caught, witness } of controls) {
    if (caught && witness === undefined) yield `the control ${id} is caught with no witness`;
  }
  for (const { id, holds, problems } of audits) {
    if (holds !== (problems.length === 0)) yield `the audit ${id} and its problems`;
  }
  const lists = [
    proofs.map(({ claim }) => claim),
    ...[controls, audits].map((list) => list.map(({ id }) => id)),
  ];
  for (const ids of lists) {
    for (const id of ids.filter((each, i) => ids.indexOf(each) < i)) yield `${id} is listed twice`;
  }
}

function* ofCounts(evidence: Evidence, settings: Settings): Generator<string> {
  const { census, ratios, witnesses, tallies } = evidence;
  const families = familiesOf(settings);
  const isOnTrial = (id: string): boolean =>
    trialFor(settings).claims.some((claim) => claim.id === id);
  // A solver that is broken, or meant to be, can leave any figures.
  const isSound = settings.control === undefined && Object.keys(witnesses).length === 0;
  for (const row of census) {
    const at = `${row.class}, n = ${row.n}`;
    const isSame = (other: CensusRow): boolean => other.class === row.class && other.n === row.n;
    if (census.find(isSame) !== row) yield `the census lists ${at} twice`;
    if (!families.some((family) => family.class === row.class && family.order === row.n)) {
      yield `the census has ${at}, which the sweep has not`;
    }
    const worst = ratios.find(({ source, n }) => source === row.class && n === row.n);
    if (worst?.ratio !== row.worstRatio) yield `there are two worst ratios for ${at}`;
    const broken = isSound && Object.entries(lawsOf(row)).find(([, holds]) => !holds);
    if (broken) yield `the census for ${at} breaks the law that ${broken[0]}`;
  }
  if (!isSound || !isOnTrial('theorem-2')) return;
  for (const { ratio } of ratios) {
    if (isWorse(ratio, showRatio(RATIO))) yield `theorem-2 holds beside a ratio of ${ratio}`;
  }
  const graphs = census.reduce((sum, row) => sum + row.graphs, 0);
  const { kinds = {}, undecided = {} } = tallies['theorem-2'] ?? {};
  if ((kinds.exhaustive ?? 0) < graphs && Object.keys(undecided).length === 0) {
    yield `theorem-2 was checked fewer times than there were graphs (${graphs})`;
  }
}

/** What is true of a census row whatever its graphs. A figure that was not counted breaks no law. */
function lawsOf(row: CensusRow): Record<string, boolean> {
  const { graphs, n, sumOptimum: least, sumWorstApprox: worst } = row;
  const rises = (...figures: (number | null)[]): boolean =>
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
    'n/3 ≤ the optimum ≤ the worst output ≤ n': rises(
      graphs * Math.ceil(n / 3),
      least,
      worst,
      graphs * n,
    ),
    'a matching has at most n/2 edges': rises(row.sumMatchingNumber, graphs * Math.floor(n / 2)),
    'a maximum matching gives a partition': rises(least, graphs * n - (row.sumMatchingNumber ?? 0)),
    'an optimum has at least the fewest singletons': rises(row.sumLeastSingletons, least),
    'each graph has a run and an optimum': counts.every((count) => rises(graphs, count)),
    'the worst ratio agrees with the sums':
      least === null ||
      worst === null ||
      (denominator * worst <= numerator * least &&
        (worst === least) === (numerator === denominator)),
  };
}
