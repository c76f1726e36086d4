/**
 * Looks for contradictions in the stored evidence of `tripath verify`, which comes from the file of
 * an interrupted run or from the report of one part of a divided run. A file that was damaged or
 * edited can have the right form and still hold numbers that no run can produce, and such numbers
 * must not contribute to a passing verdict.
 *
 * `verify` checks claims about an algorithm that partitions a graph into few paths of at most three
 * vertices. The algorithm leaves some choices open, so it has many runs on one graph, and its worst
 * output is the one with the most paths. The optimum is the fewest paths possible, a ratio is the
 * number of paths in an output divided by the optimum, and a singleton is a path of one vertex. The
 * evidence holds:
 * - witnesses, which are graphs on which a check failed;
 * - the outcomes of proofs, each of which is a program that goes through finitely many cases, and
 *   has a witness if one of them fails;
 * - the outcomes of controls (deliberate errors that must be caught) and of audits (tests of our
 *   own code);
 * - the census, which has a row for each family whose graphs were all examined, with the number of
 *   graphs and with sums over them. A family is a class and an order n, such as the connected
 *   graphs of 7 vertices. The sweep is the examination of all the families that the settings
 *   select;
 * - the ratios, which record the worst ratio for each order and each source of graphs. For a
 *   family, the source is its class, and the census row holds the same ratio;
 * - the tallies, which count the checks of each claim.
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
    // A proof is run again without each hypothesis, which is needed exactly if a case then fails.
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
  const proofIds = proofs.map(({ claim }) => claim);
  for (const ids of [proofIds, controls.map(({ id }) => id), audits.map(({ id }) => id)]) {
    for (const id of ids.filter((each, i) => ids.indexOf(each) < i)) yield `${id} is listed twice`;
  }
}

/** The census must agree with the settings, with the worst ratios and with `lawsOf`. */
function* inCounts(evidence: Evidence, settings: Settings): Generator<string> {
  const { census, ratios, witnesses, tallies } = evidence;
  const families = familiesOf(settings);
  // A faulty solver can produce any figures, so the laws apply only if nothing was refuted, and if
  // the user did not put a control in place of the real code or claims with `settings.control`.
  const lawsApply = settings.control === undefined && Object.keys(witnesses).length === 0;
  for (const row of census) {
    const at = `${row.class}, n = ${row.n}`;
    const isSame = (other: CensusRow): boolean => other.class === row.class && other.n === row.n;
    if (census.find(isSame) !== row) yield `the census lists ${at} twice`;
    if (!families.some((family) => family.class === row.class && family.order === row.n)) {
      // The settings do not include this class and order.
      yield `the census has ${at}, which the sweep has not`;
    }
    // `ratios` must repeat the worst ratio of the row. A missing entry gives the same message.
    const recorded = ratios.find(({ source, n }) => source === row.class && n === row.n);
    if (recorded?.ratio !== row.worstRatio) yield `there are two worst ratios for ${at}`;
    const broken = lawsApply && Object.entries(lawsOf(row)).find(([, holds]) => !holds);
    if (broken) yield `the census for ${at} breaks the law that ${broken[0]}`;
  }
  // The claim theorem-2 says that the ratio is at most RATIO, which is 13/9. Past this line it was
  // selected and not refuted, so no recorded ratio may be higher.
  if (!lawsApply || !suiteFor(settings).claims.some(({ id }) => id === 'theorem-2')) return;
  for (const { ratio } of ratios) {
    if (isWorse(ratio, formatRatio(RATIO))) yield `theorem-2 holds beside a ratio of ${ratio}`;
  }
  const graphs = census.reduce((sum, row) => sum + row.graphs, 0);
  // `kinds.exhaustive` counts the checks made by the sweep, as opposed to those on random graphs.
  // Unless some checks could not be decided, there must be at least one for each graph.
  const { kinds = {}, undecided = {} } = tallies['theorem-2'] ?? {};
  if ((kinds.exhaustive ?? 0) < graphs && Object.keys(undecided).length === 0) {
    yield `theorem-2 was checked fewer times than there were graphs (${graphs})`;
  }
}

/**
 * The laws that every census row obeys, and whether this one does. A law about one graph is tested
 * on the sums over the graphs of the row. A null figure breaks no law.
 */
function lawsOf(row: CensusRow): Record<string, boolean> {
  const { graphs, n, sumOptimum, sumWorstApprox, sumMatchingNumber, sumLeastSingletons } = row;
  const sumVertices = graphs * n;
  // A path has at most three vertices, so each graph needs at least n/3 paths.
  const sumLowerBound = graphs * Math.ceil(n / 3);
  // These count the different partitions that the algorithm, APPROX, can reach at three points: its
  // first partition, the end of its first phase (Algorithm A), and its output.
  const runCounts = [row.startingPartitions, row.algorithmAOutputs, row.approxOutputs];
  const counts = [row.maximumMatchings, row.optimalPartitions, ...runCounts];
  return {
    'n/3 ≤ the optimum ≤ the worst output ≤ n': isAscending(
      sumLowerBound,
      sumOptimum,
      sumWorstApprox,
      sumVertices,
    ),
    'a matching has at most n/2 edges': isAscending(sumMatchingNumber, graphs * Math.floor(n / 2)),
    // The edges of a matching M and the unmatched vertices are a partition into n − |M| paths.
    'a maximum matching gives a partition': isAscending(
      sumOptimum,
      sumVertices - (sumMatchingNumber ?? 0),
    ),
    // An optimal partition has at least the fewest singletons possible, and each of them is one of
    // its paths. So the fewest singletons ≤ the fewest paths, which is what this compares.
    'an optimum has at least the fewest singletons': isAscending(sumLeastSingletons, sumOptimum),
    'each graph has a run and an optimum': counts.every((count) => isAscending(graphs, count)),
    'the worst ratio agrees with the sums': agreesWithWorstRatio(row),
  };
}

/** Whether no figure is smaller than the one before it. Null figures are left out. */
function isAscending(...figures: (number | null)[]): boolean {
  const known = figures.filter((figure) => figure !== null);
  return known.every((figure, i) => i === 0 || known[i - 1] <= figure);
}

/** The ratio of the sums is at most the worst ratio, and is 1 exactly if the worst ratio is 1. */
function agreesWithWorstRatio({ sumOptimum, sumWorstApprox, worstRatio }: CensusRow): boolean {
  if (sumOptimum === null || sumWorstApprox === null) return true;
  const { numerator, denominator } = Fraction.parse(worstRatio);
  if (denominator * sumWorstApprox > numerator * sumOptimum) return false;
  return (sumWorstApprox === sumOptimum) === (numerator === denominator);
}
