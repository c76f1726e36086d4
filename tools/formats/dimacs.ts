/**
 * This file reads a graph in the DIMACS format or in the PACE format, which is derived from it.
 * Comments start with `c`. One line `p PROBLEM n m` states the numbers of vertices and edges, here
 * called `order` and `size`. Then come m edges, written `e u v`, `a u v` (arcs) or plain `u v`,
 * with vertices numbered from 1. Weights and directions are dropped, and counted for a warning.
 */
import { checkCount, parseVertex, statedCount, wordsOf } from './fields';
import { linesOf, quoted, refuse, visitEach } from './lines';
import { numberPairs, type FastReader } from './number-pairs';
import { ParsedGraphBuilder, type ParsedGraph } from './parsed-graph';

/** The content of the "p" line. */
interface Problem {
  readonly name: string;
  readonly order: number;
  readonly size: number;
}

/**
 * Problems that use a "p" line too, but whose other lines are not the edges of a graph to
 * partition: three forms of satisfiability, hitting set, hypertree decomposition, and one-sided
 * crossing minimisation.
 */
const OTHER_PROBLEMS = ['cnf', 'wcnf', 'sat', 'hs', 'htd', 'ocr'];

const COMMENT_MARKS = ['c', '#', '%'];

/**
 * The letters that open a line about a vertex weight, coordinates or a parameter. Such a line does
 * not change the graph.
 */
const ANNOTATIONS = ['n', 'v', 'd', 'x'];

/** The start of an edge, such as `e 1 2`, `a 1 2` or `1 2`. */
const EDGE = /^\s*([ea]\s+)?\d+\s+\d/;

export function readDimacs(whole: string): ParsedGraph {
  const builder = new ParsedGraphBuilder();
  let problem: Problem | undefined;
  /**
   * After the first edge, this reads the lines of the same form more quickly. `linesOf` offers it
   * each line, and yields only the lines that it declines.
   */
  let fastReader: FastReader | undefined;

  function readEdge(words: readonly string[], { name, order }: Problem): void {
    const tag = words[0];
    const isTagged = tag === 'e' || tag === 'a';
    if (!isTagged && words.length !== 2) {
      refuse(`expected an edge, "e u v" or "u v", not ${quoted(words.join(' '))}`);
    }
    const [source, target] = isTagged ? words.slice(1) : words;
    builder.addEdge(parseVertex(source, order), parseVertex(target, order));
    if (words.length > 3) builder.dropped.weights++;
    // A file "p mat", for matching, writes undirected edges as arcs.
    const isDirected = tag === 'a' && name !== 'mat';
    if (isDirected) builder.dropped.directions++;
    const prefix = isTagged ? `${tag} ` : '';
    fastReader ??= numberPairs(whole, { prefix, separator: ' ' }, (u, v) => {
      // Returning false declines the line. That is done for a bad vertex number, and near the limit
      // on edges (see `hasRoom`), so that `readEdge` reports the error with its line.
      if (u < 1 || v < 1 || u > order || v > order || !builder.hasRoom) return false;
      builder.addEdge(u - 1, v - 1);
      if (isDirected) builder.dropped.directions++;
      return true;
    });
  }

  const lines = linesOf(whole, (start) => fastReader?.(start));
  visitEach(lines, ({ text }) => {
    const words = wordsOf(text);
    if (COMMENT_MARKS.includes(words[0][0]) || ANNOTATIONS.includes(words[0])) return;
    if (problem) readEdge(words, problem);
    else if (words[0] === 'p') {
      problem = readProblem(words);
      // An edge takes at least four characters, so a false header cannot reserve much memory.
      builder.reserve(Math.min(problem.size, Math.floor(whole.length / 4)));
    } else if (EDGE.test(text)) refuse('an edge comes before any "p" line');
  });
  if (!problem) refuse('the file ends with no line "p PROBLEM VERTICES EDGES"');
  const { order, size } = problem;
  const parsed = builder.buildNumberedFrom(1, order);
  const listsBothWays = builder.listedEdges === 2 * size && parsed.graph.size === size;
  if (!listsBothWays) checkCount(builder.listedEdges, size, 'edges');
  return parsed;
}

/** Parses the words of the "p" line. Some programs leave out the name of the problem. */
function readProblem([, ...words]: readonly string[]): Problem {
  const [name, order, size] = /^\d+ \d+$/.test(words.join(' ')) ? ['edge', ...words] : words;
  if (OTHER_PROBLEMS.includes(name)) refuse(`"p ${name}" files are not supported`);
  return { name, order: statedCount(order, 'vertices'), size: statedCount(size, 'edges') };
}
