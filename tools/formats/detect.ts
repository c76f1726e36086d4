/** Tells the format of a file. Content that speaks for itself outranks the name. */
import { InputError } from '../../src/input-error';
import { hasGraph6Length } from '../../src/graph/graph6';
import { contentOf, firstFew, linesOf } from './lines';
import { hasEvenRows } from './layouts/metis';
import { FORMATS, type Format } from './options';

/** How a format opens, once comments are set aside. */
const SIGNATURES: readonly [RegExp, Format][] = [
  [/^<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|gexf)\b)/, 'graphml'],
  [/^(\{\s*(["']|\}?\s*$|\/[/*])|\[\s*[[{])/, 'json'],
  [/^(strict\s+)?(di)?graph(\s+[^\s{[=:]+|\s*"[^"]*")?\s*(\{|\/[/*])/i, 'dot'],
  [/^(\w+\s+("[^"]*"|[^\s"]+)\s+){0,20}graph\s*\[/, 'gml'],
];

const UNSUPPORTED: readonly [RegExp, string][] = [
  [/^\*(vertices|network)\b/i, 'Pajek'],
  [/^@nodes\b/, 'LEMON LGF'],
  [/^LEDA\.GRAPH/, 'LEDA'],
  [/^nodedef>/i, 'GDF'],
  [/^IGRAPH [\w ]*[UD][-N]/, 'printed igraph'],
  [/^dl\s+n\s*=/i, 'UCINET DL'],
];

const EXTENSIONS = new Map<string, Format>([
  ...FORMATS.filter((format) => format !== 'pairs').map((format): [string, Format] => [
    format,
    format,
  ]),
  ['g6', 'graph6'],
  ['s6', 'sparse6'],
  ['col', 'dimacs'],
  ['clq', 'dimacs'],
  ['gr', 'pace'],
  ['gv', 'dot'],
  ['xml', 'graphml'],
]);

/** Whether a file holds one graph a line, told from the first so that the rest can stream. */
export function opensGraphLines(firstLine: string, name: string): boolean {
  const named = formatOfName(name);
  if (named === 'csv' || named === 'tsv') return false;
  return (
    /^(>>(graph6|sparse6|digraph6)<<|[:&][?-~]+$)/.test(firstLine) || hasGraph6Length(firstLine)
  );
}

/** The format of a whole text. `name` is empty for a stream that has none. */
export function detectFormat(text: string, name: string): Format {
  if (/^\s*%+\s*MatrixMarket/i.test(text)) return 'mtx';
  const content = contentOf(text);
  const unsupported = UNSUPPORTED.find(([signature]) => signature.test(content));
  if (unsupported) {
    throw new InputError(
      `this is a ${unsupported[1]} file, which is not supported; convert it to GraphML or an edge list`,
    );
  }
  const signed = SIGNATURES.find(([signature]) => signature.test(content));
  if (signed) return signed[1];
  if (isDimacs(content)) return 'dimacs';
  return formatOfName(name) ?? formatOfRows(text, content, name);
}

/** Whether JSON lists its nodes as objects. Any other JSON is read as values in brackets. */
export function isNodeLink(text: string): boolean {
  return /"nodes"\s*:\s*\[\s*[{\]/]/.test(text);
}

function formatOfName(name: string): Format | undefined {
  return EXTENSIONS.get(/\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? '');
}

/** One that has lost its header counts too, or it would pass for a star around "e". */
function isDimacs(content: string): boolean {
  if (/^[ \t]*p[ \t]+(edges?|col|mat|sp|tw|ds)[ \t]+\d+[ \t]+\d/m.test(content)) return true;
  const lines = firstFew(5, linesOf(content), ({ text }) => !/^\s*c/.test(text));
  if (lines.length === 0) return /^c(\s|$)/.test(content) && /^c([ \t]+\S+){3}/m.test(content);
  const isBare = /^\s*p\s+\d+\s+\d+\s*\n\s*(e\s+)?\d+\s+\d+\s*$/.test(
    lines
      .slice(0, 2)
      .map(({ text }) => text)
      .join('\n'),
  );
  const hasHeader = isBare || /^\s*p\s+([a-z]{2,}\s+\d+\s+\d|edge\b)/.test(lines[0].text);
  return hasHeader || lines.every(({ text }) => /^e\s+\d+\s+\d+\s*$/.test(text));
}

function formatOfRows(text: string, content: string, name: string): Format {
  // PACE calls its edge lists .graph too. In METIS the rows are uneven, unless n = m as in a cycle.
  const [, order, size] = (/\.graph$/i.test(name) && /^(\d+)[ \t]+(\d+)/.exec(content)) || [];
  if (order !== undefined && (order === size || !hasEvenRows(text))) return 'metis';
  // Damaged graph6 is best explained by its own reader.
  const lines = firstFew(5, linesOf(content));
  const isCode = lines.length > 0 && lines.every((line) => /^[?-~]+$/.test(line.text.trim()));
  return isCode && !lines.every((line) => line.text.includes('|')) ? 'graph6' : 'edgelist';
}
