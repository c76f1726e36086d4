/**
 * This file finds the format of a graph file when the user gave no `--format`.
 *
 * `startsWithGraphPerLine` is called first, and tests for one graph on each line. It recognises
 * graph6 and sparse6, which encode a whole graph as one line of the characters from "?" to "~". For
 * any other file, `detectFormat` makes these tests in order:
 * 1. A file that opens with "%%MatrixMarket" is in that format.
 * 2. A .csv or .tsv file with two fields in each row is in the format of its extension.
 * 3. A file that opens with the signature of a format, such as `graph {`, is in that format. It is
 *    refused if the format is one of the `UNSUPPORTED`.
 * 4. A file with the lines of the DIMACS format is in that format, whatever its extension.
 * 5. A known extension gives the format.
 * 6. The first rows show whether it is METIS or graph6. If not, the result is "edgelist", whose
 *    reader also recognises matrices, adjacency lists and other plain text.
 *
 * A table flag is `--delimiter`, `--columns` or `--isolated`. It says that each row is an edge, and
 * so overrules the less certain tests.
 */
import { hasGraph6Length } from '../../src/graph/graph6';
import { rowsHaveOneWidth } from './layouts/metis';
import { afterComments, firstFew, linesOf, refuse } from './lines';
import { FORMATS, hasTableFlag, type Format, type ReadOptions } from './options';
import { isTwoFieldCsvOrTsv } from './table/delimiter';

/** The text with which each format begins, after any comments. */
const SIGNATURES: readonly [RegExp, Format][] = [
  // `<?xml` or `<graphml`. Other XML is included, so that the GraphML reader says what is wrong.
  [/^<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf)\b)/, 'graphml'],
  // `{"nodes"`, `[[` or `[{`. A brace may also be followed by a comment or by the end of the text.
  [/^(\{\s*(["']|\}?\s*$|\/[/*])|\[\s*[[{])/, 'json'],
  // `graph {` or `strict digraph "G" {`. A comment may come before the brace.
  [/^(strict\s+)?(di)?graph(\s+[^\s{[=:]+|\s*"[^"]*")?\s*(\{|\/[/*])/i, 'dot'],
  // `graph [`, perhaps after keys and values such as `Creator "igraph"`.
  [/^(\w+\s+("[^"]*"|[^\s"]+)\s+){0,20}graph\s*\[/, 'gml'],
];

/** The openings of formats that tripath cannot read, so that the error can name the format. */
const UNSUPPORTED: readonly [RegExp, string][] = [
  [/^\*(vertices|network)\b/i, 'Pajek'],
  [/^@nodes\b/, 'LEMON LGF'],
  [/^LEDA\.GRAPH/, 'LEDA'],
  [/^nodedef>/i, 'GDF'],
  // In `IGRAPH 1a2b3c4 UN-- 5 4`, U or D is undirected or directed, and N or "-" is named or not.
  [/^IGRAPH [\w ]*[UD][-N]/, 'printed igraph'],
  [/^dl\s+n\s*=/i, 'UCINET DL'],
];

/** The extensions that differ from the name of their format. */
const EXTENSIONS = new Map<string, Format>([
  ['g6', 'graph6'],
  ['s6', 'sparse6'],
  ['col', 'dimacs'],
  ['clq', 'dimacs'],
  ['gr', 'pace'],
  ['gv', 'dot'],
  ['xml', 'graphml'],
]);

/**
 * Whether a file holds one graph on each line. This is decided from its first two lines that are
 * not blank, so that the rest can be streamed. One line is not enough, because a title such as
 * "Graphs" is valid graph6.
 */
export function startsWithGraphPerLine(
  lines: string[],
  name: string,
  options: ReadOptions,
): boolean {
  const byExtension = formatOfExtension(name);
  if (byExtension === 'csv' || byExtension === 'tsv') return false;
  if (/^>>(graph6|sparse6|digraph6)<</.test(lines[0])) return true;
  // A line may open with a header such as ">>graph6<<". The marks ":", ";" and "&" open a line of
  // sparse6, incremental sparse6 and digraph6.
  const isCode = (line: string): boolean =>
    /^(>>\w+6<<|[:;&][?-~]+$)/.test(line) || hasGraph6Length(line);
  if (byExtension === 'graph6' || byExtension === 'sparse6') return isCode(lines[0]);
  return !hasTableFlag(options) && lines.every(isCode);
}

/** The format of a whole text. `name` is empty for a stream that has none. */
export function detectFormat(text: string, name: string, options: ReadOptions): Format {
  if (/^\s*%+\s*MatrixMarket/i.test(text)) return 'mtx';
  const byExtension = formatOfExtension(name);
  if (byExtension && isTwoFieldCsvOrTsv(text, byExtension)) return byExtension;
  const content = afterComments(text);
  const [, other] = UNSUPPORTED.find(([signature]) => signature.test(content)) ?? [];
  const advice = 'convert it to GraphML or an edge list';
  if (other) refuse(`this is a ${other} file, which is not supported; ${advice}`);
  const [, bySignature] = SIGNATURES.find(([signature]) => signature.test(content)) ?? [];
  const isTableRequested = hasTableFlag(options);
  // The first row of a table could open with "[[" or "{", as JSON does.
  const mayBeRow = isTableRequested && bySignature === 'json' && !isNodeLink(text);
  if (bySignature && !mayBeRow) return bySignature;
  // With a table flag, DIMACS is recognised only by a full header such as "p edge 5 4".
  const mayBeDimacs = !isTableRequested || /^\s*p\s+[a-z]+\s+\d+\s+\d/m.test(content);
  if (mayBeDimacs && isDimacs(content)) return 'dimacs';
  return byExtension ?? (isTableRequested ? 'edgelist' : formatOfRows(text, content, name));
}

/**
 * Whether JSON lists its nodes as objects, as in `"nodes": [{`. A list that is empty or opens with
 * a comment counts too. `detectFormat` returns "json" for other JSON as well. read.ts then calls
 * this function to choose between the reader of nodes and links and that of values in brackets.
 */
export function isNodeLink(text: string): boolean {
  return /"nodes"\s*:\s*\[\s*[{\]/]/.test(text);
}

function formatOfExtension(name: string): Format | undefined {
  const extension = /\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '';
  // The formats "pairs" and "dashes" are the notations (0, 1) and 0-1. As extensions these words
  // are ignored, since a file such as "graph.pairs" may hold pairs in any notation.
  if (extension === 'pairs' || extension === 'dashes') return undefined;
  return EXTENSIONS.get(extension) ?? FORMATS.find((format) => format === extension);
}

/**
 * Whether the text is in the DIMACS format, which has comments that start with "c", a header that
 * starts with "p", and edges "e u v". A file that has lost its header counts too, since its lines
 * would otherwise be read as edges at a vertex called "e".
 */
function isDimacs(content: string): boolean {
  // A header that names a known problem, such as "p edge 5 4", counts on any line.
  if (/^[ \t]*p[ \t]+(edges?|col|mat|sp|tw|ds)[ \t]+\d+[ \t]+\d/m.test(content)) return true;
  const lines = firstFew(5, linesOf(content), ({ text }) => !/^\s*c/.test(text));
  // If all lines start with "c", one must have three more words. A shorter line such as "c d" could
  // be an edge at a vertex called "c".
  if (lines.length === 0) return /^c(\s|$)/.test(content) && /^c([ \t]+\S+){3}/m.test(content);
  const firstTwo = `${lines[0].text}\n${lines.at(1)?.text ?? ''}`;
  // A header that names no problem, such as "p 5 4", counts only if an edge follows it.
  const hasShortHeader = /^\s*p\s+\d+\s+\d+\s*\n\s*(e\s+)?\d+\s+\d+\s*$/.test(firstTwo);
  // The first line that is no comment also counts if it names any other problem, as "p cnf 5 4"
  // does, or if it opens with "p edge" and lacks its numbers.
  const hasHeader = hasShortHeader || /^\s*p\s+([a-z]{2,}\s+\d+\s+\d|edge\b)/.test(lines[0].text);
  return hasHeader || lines.every(({ text }) => /^e\s+\d+\s+\d+\s*$/.test(text));
}

/**
 * Chooses METIS, graph6 or an edge list for a file that has no signature and no known extension.
 */
function formatOfRows(text: string, content: string, name: string): Format {
  // The extension .graph is used both for METIS, which has a row of neighbours for each vertex, and
  // for edge lists. Both open with the numbers of vertices and edges. An edge list has two fields
  // in that row and in all others. METIS has that shape only if every vertex has two neighbours,
  // and then the two numbers are equal.
  if (/\.graph$/i.test(name)) {
    const [, order, size] = /^(\d+)[ \t]+(\d+)/.exec(content) ?? [];
    if (order !== undefined && (order === size || !rowsHaveOneWidth(text))) return 'metis';
  }
  // Text that has only the characters of graph6 goes to the graph6 reader, which gives the best
  // error if the text is damaged.
  const lines = firstFew(5, linesOf(content));
  const isCode = lines.length > 0 && lines.every((line) => /^[?-~]+$/.test(line.text.trim()));
  // A table whose fields are separated by "|", below a title or not, uses the same characters.
  const rows = lines.length > 1 ? lines.slice(1) : lines;
  const hasBars = rows.every(({ text }) => text.includes('|'));
  return isCode && !hasBars ? 'graph6' : 'edgelist';
}
