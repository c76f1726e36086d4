/**
 * This file formats an answer of `tripath solve` as text or JSON. An answer is a partition of a
 * graph into short paths, with a lower bound on the number of paths and a certificate, which is
 * data with which the answer can be checked quickly.
 *
 * The answer holds vertex numbers, and the output has the user's labels in their place. The output
 * is generated in small pieces, because labelling all of a large answer at once would double the
 * memory that it needs.
 */
import type { NumberedAnswer } from '../../src/api/answer';
import type { Vertex } from '../../src/graph/graph';
import { countOf, escapeInvisible, formatPath } from '../../src/printable';

const ITEMS_IN_A_PIECE = 2000;

const HINT = 'hint: --algorithm local-search may find fewer paths, and keeps the same guarantee';

/**
 * The note for each source of a lower bound that has no certificate. HiGHS is a third-party solver
 * of linear and integer programs.
 */
const UNCERTIFIED = {
  HiGHS: 'note: the lower bound rests on the floating-point solver HiGHS and has no certificate',
  'exact search': 'note: the lower bound rests on our exact search and has no certificate',
};

/** The text form: a summary, and then a line for each path. */
export function* textPieces(
  answer: NumberedAnswer,
  labels: readonly string[],
  graphNumber: number,
): Generator<string> {
  yield `${graphNumber > 1 ? '\n' : ''}${formatSummary(answer, graphNumber)}\n`;
  for (const paths of slicesOf(answer.paths)) {
    yield paths.map((path) => `  ${formatPath(path.map((vertex) => labels[vertex]))}\n`).join('');
  }
}

function formatSummary(answer: NumberedAnswer, graphNumber: number): string {
  const { vertices, edges, algorithm, paths, lowerBound, optimal, ratio } = answer;
  const withLength = (length: number): number => paths.filter((p) => p.length === length).length;
  const sizes = `${withLength(3)} of three vertices, ${withLength(2)} of two, ${withLength(1)} of one`;
  const meaning = optimal ? 'no partition has fewer paths' : `at most ${ratio} times the optimum`;
  return [
    `graph ${graphNumber}: ${countOf(vertices, 'vertex', 'vertices')}, ${countOf(edges, 'edge')}`,
    `${algorithm}: ${countOf(paths.length, 'path')} (${sizes})`,
    `lower bound: ${lowerBound}, so this is ${optimal ? 'optimal' : 'not proved optimal'}`,
    ...(ratio ? [`guaranteed ratio: ${ratio} (${meaning})`] : []),
    ...(answer.uncertifiedBound ? [UNCERTIFIED[answer.uncertifiedBound]] : []),
    ...(algorithm === 'approx' && !optimal ? [HINT] : []),
  ].join('\n');
}

/** The JSON form: one line, equal to `JSON.stringify` of the library's `Answer`. */
export function* jsonPieces(answer: NumberedAnswer, labels: readonly string[]): Generator<string> {
  yield* piecesOf(answer, labels);
  yield '\n';
}

/**
 * Yields the JSON of `value`, which is the field `name` of its parent, with labels for vertices.
 * Every number within a list is a vertex, except in `numerators`. That field of the certificate
 * gives vertices fractional weights, as pairs of a vertex and the numerator of its weight.
 */
function* piecesOf(value: unknown, labels: readonly string[], name = ''): Generator<string> {
  if (Array.isArray(value) && name === 'numerators') {
    yield* listPieces(value, ([vertex, numerator]: number[]) => [labels[vertex], numerator]);
  } else if (Array.isArray(value)) {
    yield* listPieces(value, (item: Vertex | readonly Vertex[]) =>
      typeof item === 'number' ? labels[item] : item.map((vertex) => labels[vertex]),
    );
  } else if (typeof value === 'object' && value !== null) {
    yield '{';
    for (const [i, [key, field]] of Object.entries(value).entries()) {
      yield `${i > 0 ? ',' : ''}"${key}":`;
      yield* piecesOf(field, labels, key);
    }
    yield '}';
  } else {
    yield JSON.stringify(value);
  }
}

function* listPieces<Item>(list: Item[], labelled: (item: Item) => unknown): Generator<string> {
  let separator = '';
  yield '[';
  for (const items of slicesOf(list)) {
    yield separator + escapeInvisible(JSON.stringify(items.map(labelled)).slice(1, -1));
    separator = ',';
  }
  yield ']';
}

function* slicesOf<Item>(list: readonly Item[]): Generator<readonly Item[]> {
  for (let i = 0; i < list.length; i += ITEMS_IN_A_PIECE) yield list.slice(i, i + ITEMS_IN_A_PIECE);
}
