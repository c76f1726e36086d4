/**
 * This file reads a graph in the DIMACS format or in the PACE format, which is derived from it.
 * Comments start with `c`. One line `p PROBLEM n m` states the numbers of vertices and edges, here
 * called `order` and `size`. Then come m edges, written `e u v`, `a u v` (arcs) or plain `u v`,
 * with vertices numbered from 1. Weights and directions are dropped, and counted for a warning.
 */
import { GraphBuilder, numberLabels, type Reading } from '../../src/graph/labelled-graph';
import { wordsOf } from './fields';
import { linesOf, quoted, refuse, visitEach, type Shortcut } from './lines';
import { numberPairs } from './number-pairs';
import { checkCount, numberedVertex, statedCount } from './numbered-graph';

interface Problem {
  readonly name: string;
  readonly order: number;
  readonly size: number;
}

/** Problems that use a "p" line too, but whose other lines are not the edges of a graph. */
const OTHER_PROBLEMS = ['cnf', 'wcnf', 'sat', 'hs', 'htd', 'ocr'];

/** Lines on vertex weights, coordinates and parameters, which do not change the graph. */
const ANNOTATIONS = ['n', 'v', 'd', 'x'];

export function readDimacs(whole: string): Reading {
  const builder = new GraphBuilder();
  let problem: Problem | undefined;
  let shortcut: Shortcut | undefined;
  const lines = linesOf(whole, (start) => shortcut?.(start));
  visitEach(lines, ({ text }) => {
    const words = wordsOf(text);
    if ('c#%'.includes(words[0][0])) return;
    if (problem) {
      readEntry(words, problem, builder);
      // After the first edge, the lines of the same form are read by a faster function.
      if (builder.listedEdges === 1) shortcut ??= edgesLike(words[0], whole, problem, builder);
    } else if (words[0] === 'p') {
      problem = readProblem(words);
      // An edge takes at least four characters, so a false header cannot reserve much memory.
      builder.reserve(Math.min(problem.size, whole.length >> 2));
    } else if (/^\s*([ea]\s+)?\d+\s+\d/.test(text)) refuse('an edge comes before any "p" line');
  });
  const { order, size } =
    problem ?? refuse('the file ends with no line "p PROBLEM VERTICES EDGES"');
  const reading = builder.build(numberLabels(order, 1));
  const listsBothWays = builder.listedEdges === 2 * size && reading.graph.size === size;
  if (!listsBothWays) checkCount(builder.listedEdges, size, 'edges');
  return reading;
}

/** Parses the words of the "p" line. Some programs leave out the name of the problem. */
function readProblem([, ...words]: readonly string[]): Problem {
  const [name, order, size] = /^\d+ \d+$/.test(words.join(' ')) ? ['edge', ...words] : words;
  if (OTHER_PROBLEMS.includes(name)) refuse(`"p ${name}" files are not supported`);
  return { name, order: statedCount(order, 'vertices'), size: statedCount(size, 'edges') };
}

function readEntry(words: readonly string[], problem: Problem, builder: GraphBuilder): void {
  const kind = words[0];
  const isTagged = kind === 'e' || kind === 'a';
  if (!isTagged && ANNOTATIONS.includes(kind)) return;
  if (!isTagged && words.length !== 2) {
    refuse(`expected an edge, "e u v" or "u v", not ${quoted(words.join(' '))}`);
  }
  const [u, v] = isTagged ? words.slice(1) : words;
  builder.addEdge(numberedVertex(u, problem.order), numberedVertex(v, problem.order));
  if (words.length > 3) builder.dropped.weights++;
  if (isDirected(kind, problem)) builder.dropped.directions++;
}

/** Whether an edge is directed. A file "p mat", for matching, writes undirected edges as arcs. */
function isDirected(kind: string, problem: Problem): boolean {
  return kind === 'a' && problem.name !== 'mat';
}

/** Returns a fast reader for the lines that have the same form as the first edge. */
function edgesLike(kind: string, whole: string, problem: Problem, builder: GraphBuilder): Shortcut {
  const prefix = kind === 'e' || kind === 'a' ? `${kind} ` : '';
  const directions = isDirected(kind, problem) ? 1 : 0;
  return numberPairs(whole, { prefix, separator: ' ' }, (u, v) => {
    if (u < 1 || v < 1 || u > problem.order || v > problem.order || !builder.hasRoom) return false;
    builder.addEdge(u - 1, v - 1);
    builder.dropped.directions += directions;
    return true;
  });
}
