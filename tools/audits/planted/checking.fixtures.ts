/** Faults in the code that does the checking. `plant.fixtures.ts` explains the rows. */
import type { PlantedFault } from './plant.fixtures';

const claim = (path: string) => `properties/claims/${path}.ts`;
const checker = (name: string) => `src/certificates/${name}.ts`;
const proof = (name: string) => `properties/case-analysis/${name}.ts`;
const [CLAIMS, CHECKERS, PROOFS] = ['claim-checks', 'certificate-checkers', '--tier proofs'];
const CLAUSES_TEST = 'tools/audits/clauses.test.ts';

// prettier-ignore
const IN_CLAIMS: readonly PlantedFault[] = [
  ['theorem-2’s check always holds', '', claim('ratio/theorem-2'), 'return withinRatio(output, RATIO, facts)', 'return "holds"'],
  ['a ratio is allowed one path more', CLAIMS, claim('shared-checks'), 'ratio.denominator * partition.size', 'ratio.denominator * (partition.size - Number(least > 50))'],
  ['no optimum counts as holding', CLAIMS, claim('shared-checks'), 'if (optimum === undefined) return NO_OPTIMUM', 'if (optimum === undefined) return "holds"'],
  ['|Q*| ≤ |Q| is not checked', CLAIMS, claim('shared-checks'), 'optimum.size <= partition.size', 'true'],
  ['Steps 1 and 2 are allowed 8/5', CLAIMS, claim('matchings/monnot-toulouse'), 'new Fraction(3, 2)', 'new Fraction(8, 5)'],
  ['Eq. (6) has 1.34 for 4/3', CLAIMS, claim('ratio/eq-6'), "'1 2 4/3'", "'1 2 67/50'"],
  ['Eq. (7) has 5 for 4', CLAIMS, claim('ratio/eq-7'), "'4 4 13/3'", "'4 5 13/3'"],
  ['Eq. (5) checks only Q', CLAIMS, claim('ratio/eq-5'), 'valueOf(EQ_5.right, optimum.sizes)', 'valueOf(EQ_5.right, output.sizes)'],
  ['tokens are checked on the first five paths', CLAIMS, claim('shared-checks'), 'of distribution.optimum.paths', '$&.slice(0, 5)'],
  ['case-2 looks at one end', CLAIMS, claim('singletons/case-2'), 'end of [u, v]', 'end of [u]'],
  ['singleton-neighbours reads four neighbours', CLAIMS, claim('singletons/singleton-neighbours'), 'graph.neighbours(singleton)', '$&.slice(0, 4)'],
  ['case-1-never looks at one singleton', CLAIMS, claim('singletons/case-1-never'), 'of partition.singletons', '$&.slice(0, 1)'],
  ['lemma-2.1 holds on large graphs', CLAIMS, claim('matchings/lemma-2.1'), 'const isExposed =', 'if (graph.order > 40) return "holds"; $&'],
  ['lemma-2.2 holds where it is undecided', CLAIMS, claim('matchings/lemma-2.2'), 'return TOO_LARGE', 'return "holds"'],
  ['a premise that is not met counts', CLAIMS, claim('tokens/six-vertices'), "Verdict = 'vacuous'", "Verdict = 'holds'"],
  ['a new clause has no wrong object', CLAUSES_TEST, claim('singletons/invariant'), "recordCase('an iteration');", "$& if (along.length < 0) return defect('a new clause');"],
  ['the running times accept any growth', CLAIMS, claim('operation-count'), 'TOLERATED_RISE = 1.5', 'TOLERATED_RISE = 1e9', 'LARGEST_CONSTANT = 4', 'LARGEST_CONSTANT = 1e9'],
  ['the running times throw their answers away', CLAIMS, claim('operation-count'), 'time.check(testGraph, result)', 'undefined'],
  ['tightness checks nothing', CLAIMS, claim('ratio/tightness'), 'refutation: wrong && { graph, defect: wrong }', 'refutation: undefined'],
  ['the facts accept a rejected certificate', CLAIMS, claim('facts'), 'checkAfterStep(3, graph, solution) !== undefined', 'false'],
  ['the facts accept any planted optimum', 'optimum-methods', claim('facts'), '&& meetsBound(given.planted)', ''],
  ['a saving path may use any edge', CLAIMS, 'properties/legal-runs/saving-paths.ts', '!graph.hasEdge(from, to)', 'i > 0 && $&'],
  ['the check of M1 tries no reassignment', CLAIMS, 'properties/legal-runs/attachments.ts', 'unattached.push(displaced);', ''],
  ['the explorer accepts every run', 'drivers', 'properties/legal-runs/run.ts', 'const { table } = legal;', 'return true; $&'],
  ['an output meets only three optima', 'drivers', 'properties/drivers/every-run.ts', 'i < optima.length', 'i < Math.min(3, optima.length)'],
  ['no random run is made', 'drivers', 'properties/drivers/some-runs.ts', 'run < runs', 'run < 0'],
  ['the state after a save is not shown', 'drivers', 'properties/legal-runs/run.ts', "if (stage === 'save') observer.observe('state', after);", ''],
];

// prettier-ignore
const IN_CHECKERS: readonly PlantedFault[] = [
  ['a path may have four vertices', CHECKERS, checker('partition'), 'path.length > 3', 'path.length > 4'],
  ['only a path’s first edge is checked', CHECKERS, checker('partition'), 'i > 0 &&', 'i === 1 &&'],
  ['edges are checked below vertex 65,536', CHECKERS, checker('partition'), 'i > 0 &&', '$& vertex < 65536 &&'],
  ['the merge test tries 32,768 2-paths', 'many-moves', checker('no-merge'), 'for (const middle of twoPaths)', 'for (const middle of twoPaths.slice(0, 32768))'],
  ['a partition may miss a vertex', CHECKERS, checker('partition'), 'covered === graph.order', 'covered >= graph.order - 1'],
  ['a vertex may be a fraction', CHECKERS, checker('defect'), 'Number.isInteger(vertex) &&', ''],
  ['a barrier may repeat a vertex', CHECKERS, checker('defect'), 'seen.add(vertex);', ''],
  ['a large matching may be one short', CHECKERS, checker('matching'), 'matching.length === most', '$& || (most > 5000 && matching.length === most - 1)'],
  ['the singletons’ checker reads 1,000 neighbours', CHECKERS, checker('singletons'), 'graph.neighbours(vertex)', '$&.slice(0, 1000)'],
  ['the merge test tries one first 2-path', CHECKERS, checker('no-merge'), 'if (tried !== undefined) break;', 'break;'],
  ['the merge test reads 2,000 neighbours', CHECKERS, checker('no-merge'), 'graph.neighbours(middle[1])', '$&.slice(0, 2000)'],
  ['a checker’s new clause has no wrong object', CLAUSES_TEST, checker('matching'), 'const notEdge =', "if (graph.order < 0) return defect('a new clause'); $&"],
  ['fractions are compared with a tolerance', 'graph-types', 'src/graph/fraction.ts', 'return left > right', 'return this.numerator / this.denominator > other.numerator / other.denominator + 1e-9'],
  ['the components of a large graph ignore a barrier', 'graph-types', 'src/graph/operations.ts', 'removed.length > 0 ||', ''],
];

// prettier-ignore
const IN_PROOFS: readonly PlantedFault[] = [
  ['the case analysis skips most neighbourhoods', '', proof('token-proofs'), '[...neighbourhoods(vertices)]', '$&.filter((_, i) => vertices < 3 || i % 5 === 0)'],
  ['no 2-path enters a midpoint', PROOFS, proof('neighbourhoods'), '[3, 1],', ''],
  ['one way in is listed twice, and another dropped', PROOFS, proof('neighbourhoods'), '[3, 1],', '[3, 0],'],
  ['a proof leaves out one centre', PROOFS, proof('token-proofs'), 'tokensConserved, [1, 2, 3]', 'tokensConserved, [1, 3]'],
  ['a hypothesis rules out too much', PROOFS, proof('token-proofs'), 'findMerge(graph, twoPaths) === undefined', '$& && twoPaths.length < 4'],
  ['the proof of Fig. 3 leaves out an edge', PROOFS, proof('three-two-paths'), 'chosen & (1 << i)', 'i > 0 && $&'],
  ['the count of cases is not compared', PROOFS, proof('registry'), 'cases === due', 'true'],
  ['an undecided case holds in a proof', PROOFS, proof('token-proofs'), "verdict === 'holds'", "$& || 'undecided' in verdict"],
  ['a negative multiplier is allowed', PROOFS, proof('arithmetic'), 'times.numerator < 0', 'false'],
  ['the sum’s right side is not compared', PROOFS, proof('arithmetic'), '!sum.exceeds(goal.right[i])', 'true'],
  ['every hypothesis counts as needed', PROOFS, proof('registry'), 'needed: witness !== undefined', 'needed: true'],
  ['a path receives its smaller share', 'proof-checks', 'src/analysis/tokens.ts', 'one.exceeds(other) ? one : other', 'one.exceeds(other) && path.length < 3 ? other : one'],
  ['Case 2.2 gives the token to the other end', 'proof-checks', 'src/analysis/token-rules.ts', 'onThreePath(v), toU: WHOLE, toV: NONE', 'onThreePath(v), toU: TWO_THIRDS, toV: THIRD'],
];

// prettier-ignore
const IN_SWEEP_AND_OPTIMUM: readonly PlantedFault[] = [
  ['the enumerator lists one graph twice and drops another', 'enumerator', 'exhaustive/graph-enum/index.ts', 'for (const rows of listing.list(listing.whole())) yield toGraph(rows);', 'let [i, last] = [0, undefined]; for (const rows of listing.list(listing.whole())) yield (last = ++i === 400 && rows.length === 8 ? last : toGraph(rows));'],
  ['the sweep takes one graph twice and drops another', '--tier exhaustive --max-n 6', 'exhaustive/sweep.ts', 'of enumerateGraphs(family)', 'of [...enumerateGraphs(family)].map((each, i, all) => (i === 100 ? all[3] : each))'],
  ['the explorer misses some starts', '--tier exhaustive --max-n 6', 'properties/legal-runs/explorer.ts', 'allAttachments(this.graph, matched, this.spend)', '$&.slice(0, 3)'],
  ['the optimum on forests is too large', 'optimum-methods', 'src/exact/forest.ts', 'singletons.slice(0, 2)', 'singletons.slice(0, forest.order > 27 ? 1 : 2)', 'bestOffers(offers)', 'bestOffers(offers, forest)', 'bestOffers(offers: readonly Path[])', 'bestOffers(offers, forest)'],
  ['an optimum that is too large meets an output', '--tier properties --claim theorem-2', 'src/exact/forest.ts', 'singletons.slice(0, 2)', 'singletons.slice(0, 1)'],
  ['the search over subsets fails at vertex 28', 'optimum-methods', 'src/exact/subsets.ts', 'set | (1 << v)', 'set | ((1 << v) & 0xfffffff)'],
  ['the search over subsets miscounts long paths', 'optimum-methods', 'src/exact/subsets.ts', 'longPaths: [0, -1, -1]', 'longPaths: [0, 0, -1]'],
  ['a leaf makes way only once', 'optimum-methods', 'src/exact/stars.ts', 'for (const leaf of ends)', 'if (mover.from === undefined) $&'],
  ['noise in a bound is rounded up', 'optimum-methods', 'src/exact/best-known.ts', 'bound - TOLERANCE', 'bound'],
];

export const CHECKING_FAULTS = [
  ...IN_CLAIMS,
  ...IN_CHECKERS,
  ...IN_PROOFS,
  ...IN_SWEEP_AND_OPTIMUM,
];
