/** Faults that appear only on large graphs. `plant.fixtures.ts` explains the rows. */
import type { PlantedFault } from './plant.fixtures';

const STEP_1 = 'src/solver/step-1-search.ts';
const STEP_2 = 'src/solver/step-2-attach.ts';
const STEP_3 = 'src/solver/step-3-search.ts';
const STEP_4 = 'src/solver/step-4-merge.ts';
const PACKED = 'src/graph/packed-lists.ts';

const cutAtDepth = (depth: number) => [
  'const path = this.draft.pathOf(head);',
  `$& if (path.length === 2 && this.pathTo(tail).length > ${2 * depth + 1}) continue;`,
];
const narrowed = (field: string, type: string) => [
  `this.${field} = new Int32Array(`,
  `this.${field} = new ${type}(`,
];

// prettier-ignore
export const SIZE_FAULTS: readonly PlantedFault[] = [
  ['Step 3’s search is cut at depth 8', '', STEP_3, ...cutAtDepth(8)],
  ['Step 3’s search is cut at depth 10,000', 'long-paths', STEP_3, ...cutAtDepth(10_000)],
  ['the blossom forest’s parents are in an Int16Array', 'many-vertices', STEP_1, ...narrowed('parent', 'Int16Array')],
  ['the forest’s roots are in a Uint16Array', 'many-vertices', STEP_1, ...narrowed('root', 'Uint16Array')],
  ['the blossoms’ bridges are in a Uint16Array', 'many-vertices', STEP_1, ...narrowed('bridgeFar', 'Uint16Array')],
  ['the graph is stored in 16 bits', 'many-vertices', PACKED, 'this.entries = new Int32Array(', 'this.entries = new Uint16Array('],
  ['a large graph loses the end of a long list', 'many-vertices', PACKED, 'set(vertex, this.unpack(vertex))', 'set(vertex, this.unpack(vertex).slice(0, this.order > 9e4 ? 1024 : Infinity))'],
  ['a large graph has every edge but loops', 'many-vertices', 'src/graph/graph.ts', 'return this.packed.has(u, v)', 'return u !== v'],
  ['Step 1 reads 8,192 neighbours', 'high-degrees', STEP_1, 'for (const v of this.graph.neighbours(u))', 'for (const v of this.graph.neighbours(u).slice(0, 8192))'],
  ['Step 1 skips the 3,000th neighbour', 'high-degrees', STEP_1, 'for (const v of this.graph.neighbours(u))', 'for (const v of this.graph.neighbours(u).toSpliced(2999, 1))'],
  ['Step 1 stops after 1,024 searches', 'many-rounds', 'src/solver/step-1-matching.ts', 'forest.matchGreedily();', '$& let rounds = 0;', 'exposed.length < roots.length', '$& && ++rounds < 1024'],
  ['Step 1 shrinks 10,000 blossoms', 'long-paths', STEP_1, 'this.base(u) !== this.base(v)', '$& && this.climbs < 10000'],
  ['Step 1 walks 4,096 edges of an augmenting path', 'long-paths', STEP_1, 'if (from === to) continue;', 'if (from === to || edges.length > 4096) continue;'],
  ['Step 2 reads 2,000 neighbours', 'high-degrees', STEP_2, 'of graph.neighbours(vertex)', '$&.slice(0, 2000)'],
  ['Step 2 numbers the matching edges in 16 bits', 'many-vertices', STEP_2, 'shrunkInto[end]', '$& & 0xffff'],
  ['Step 2 leaves out exposed vertices past 100,000', 'many-vertices', STEP_2, 'exposed.forEach(', 'exposed.slice(0, 100000).forEach('],
  ['Step 3 reads the last 4,096 neighbours', 'high-degrees', STEP_3, 'this.graph.neighbours(tail)', '$&.slice(-4096)'],
  ['Step 3 skips the 777th neighbour', 'high-degrees', STEP_3, 'this.graph.neighbours(tail)', '$&.toSpliced(776, 1)'],
  ['Step 3 searches from 65,536 singletons', 'many-vertices', 'src/solver/step-3-save.ts', 'search.from(tried)', 'search.from(tried.slice(0, 65536))'],
  ['Step 3 stops after 1,000 searches', 'many-rounds', 'src/solver/step-3-save.ts', 'let left = singletons;', '$& let rounds = 0;', 'left.length < tried.length', '$& && ++rounds < 1000'],
  ['Step 3 saves 10,000 singletons', 'many-moves', 'src/solver/step-3-save.ts', 'let left = singletons;', '$& let saves = 0;', 'const paths = swapAlong(savingPath, draft);', 'if (++saves > 10000) break; $&'],
  ['Step 4 reads the two ends of a long list', 'high-degrees', STEP_4, 'graph.neighbours(end)', '$&.filter((_, i, all) => i < 1000 || all.length - i < 1000)'],
  ['Step 4 skips the 256th neighbour', 'high-degrees', STEP_4, 'graph.neighbours(end)', '$&.toSpliced(255, 1)'],
  ['Step 2 skips the 1,000th neighbour', 'high-degrees', STEP_2, 'of graph.neighbours(vertex)', '$&.toSpliced(999, 1)'],
  ['Step 4 tries 65,536 2-paths', 'many-moves', STEP_4, 'of partition.twoPaths', '$&.slice(0, 65536)'],
  ['Step 3 remembers 65,536 midpoints', 'many-vertices', STEP_3, 'this.reached.push(head);', 'if (this.reached.length < 65536) $&'],
  ['Step 4 is left out on a large graph', 'many-vertices', 'src/solver/approx.ts', 'const solution = algorithmA(graph, onMove);', '$& if (graph.order > 250000) return solution;'],
  ['the lower bound counts a component in 16 bits', 'solve', 'src/solver/lower-bound.ts', 'component.length', '($& & 0xffff)'],
  ['a timed solver gives a wrong answer', '--claim time-approx', STEP_4, 'for (const [u, v] of partition.twoPaths) {', '$& if (u > 300) break;'],
  ['the rule for forests fails at high degree', 'optimum-methods', 'src/exact/forest.ts', 'const taken = bestOffers(offers);', 'const taken = neighbours.length > 1000 ? [] : bestOffers(offers);'],
  ['the rule for forests visits 65,536 vertices', 'optimum-methods', 'src/exact/forest.ts', 'i < vertices.length', 'i < Math.min(vertices.length, 65536)'],
  ['the programme lets a centre take its first 256 neighbours', 'solve-exactly', 'src/exact/programme.ts', 'takenBy[leaf].push(term);', 'if (i < 256) $&'],
  ['local search keeps vertices in 16 bits', 'solve', 'src/local-search/path-table.ts', ...narrowed('places', 'Uint16Array')],
  ['certify numbers labels in 16 bits', 'solve', 'src/api/certify/numbered-submission.ts', 'byLabel.set(label, vertex)', 'byLabel.set(label, vertex & 0xffff)'],
  ['labels are looked up in 16 bits', 'solve', 'src/graph/labelled-graph.ts', 'this.byNumber[number] = vertex + 1', 'this.byNumber[number] = (vertex + 1) & 0xffff'],
];
