/** Faults in the functions that users call. `plant.fixtures.ts` explains the rows. */
import type { PlantedFault } from './plant.fixtures';

const api = (name: string) => `src/api/${name}.ts`;
const PROGRAMME = 'src/exact/programme.ts';
const [EXACT, ENTRY] = ['solve-exactly', 'entry-points'];

// prettier-ignore
export const PUBLIC_API_FAULTS: readonly PlantedFault[] = [
  ['solve is wired to the wrong algorithm', '', api('checked'), "'least-singletons': algorithmA", "'least-singletons': approx"],
  ['solve’s default is Algorithm A', 'solve', api('solve'), "algorithm = 'approx'", "algorithm = 'least-singletons'"],
  ['local search does nothing', 'solve', api('checked'), 'partition === start.partition', 'true'],
  ['local search ignores its seed', 'solve', 'src/local-search/local-search.ts', 'new Xorshift(seed)', 'new Xorshift(Math.floor(Math.random() * 1e9))'],
  ['an answer within one path is called optimal', 'solve', api('answer'), 'partition.size === lowerBound', 'partition.size <= lowerBound + 1'],
  ['an answer has the wrong barrier', 'solve', api('answer'), 'labelled(matchingBarrier)', 'labelled(singletonBarrier ?? matchingBarrier)'],
  ['a numeric label comes back as a number', 'solve', api('answer'), 'vertices.map((v) => input.labels[v])', "$&.map((label) => (String(Number(label)) === label ? Number(label) : label))"],
  ['labels are trimmed', 'solve', api('arguments'), 'builder.vertex(String(edge[0]))', 'builder.vertex(String(edge[0]).trim())'],
  ['declared vertices are dropped', 'solve', api('arguments'), 'builder.vertex(String(label));', ''],
  ['solve checks no answer', 'solve', api('checked'), 'requireCorrect(graph, algorithm, solution);', ''],
  ['certify excuses the bound of an optimum', 'solve', api('certify/index'), "optimal: ['fewest-singletons',", "$& 'lowerBound',"],
  ['local search ignores its steps', 'solve', api('arguments'), 'return { seed, steps };', 'return { seed };'],
  ['certify excuses a merge', 'solve', api('certify/index'), 'approx: []', "approx: ['no-merge']"],
  ['certify passes what it could not decide', 'solve', api('certify/index'), "statuses.includes('undecided')", 'false'],
  ['certify believes a bound that is one too high', 'solve', api('certify/bounds'), '=> count <= lowerBound)', '=> count <= lowerBound + 1)'],
  ['the programme lacks the row for two leaves', EXACT, PROGRAMME, 'rows.add(-Infinity, [...takes, [centre, -2]], 0);', ''],
  ['the programme lacks the row that tightens it', EXACT, PROGRAMME, 'for (const term of takes) rows.add(-Infinity, [term, [centre, -1]], 0);', ''],
  ['the programme lacks the row of one vertex', EXACT, PROGRAMME, 'takenBy.forEach(', 'takenBy.slice(0, -1).forEach('],
  ['the programme allows one leaf', EXACT, PROGRAMME, '[centre, -2]', '[centre, -1]'],
  ['the programme has no integers', EXACT, PROGRAMME, 'INTEGER = 1', 'INTEGER = 0'],
  ['HiGHS stops within 20%', EXACT, 'src/exact/highs-solve.ts', 'mip_rel_gap: 0', 'mip_rel_gap: 0.2'],
  ['a search that ran out of time is called optimal', EXACT, api('checked'), 'const { partition, lowerBound, uncertifiedBound } = found;', 'const { partition, uncertifiedBound } = found; const lowerBound = partition.size;'],
  ['a component over the budget is taken as solved', EXACT, 'src/exact/optimum.ts', 'if (!(error instanceof BudgetExceeded)) throw error;', '$& known.offerOptimum(known.paths);'],
  ['a large component is taken as solved', EXACT, 'src/exact/optimum.ts', 'if (graph.order > MAX_SUBSET_ORDER) return;', 'if (graph.order > MAX_SUBSET_ORDER) return known.offerOptimum(known.paths);'],
  ['the package’s algorithmA is APPROX', ENTRY, api('steps'), "run(graph, 'least-singletons')", "run(graph, 'approx')"],
  ['the package’s Step 4 does nothing', ENTRY, api('steps'), 'step4(graph, partition)', 'partition'],
  ['the package’s attach takes any matching', ENTRY, api('steps'), 'count === most', 'true'],
  ['the package’s merge test skips the partition', ENTRY, api('checkers'), 'checkPartition(graph, partition) ?? merges', 'merges'],
  ['an arbitrary is another family', ENTRY, 'properties/arbitraries.ts', 'SAMPLED_FAMILIES.dense', 'SAMPLED_FAMILIES.sparse'],
  ['checkClaims always passes', ENTRY, 'tools/check/check-claims.ts', 'verdict, runs:', "verdict: 'pass', runs:"],
  ['countGraphs is one out', 'enumerator', 'exhaustive/graph-enum/index.ts', 'listing.count(listing.whole())', '$& + Number(family.order === 7)'],
];
