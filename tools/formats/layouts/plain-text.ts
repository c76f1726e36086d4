/**
 * This folder reads graphs from text that does not announce its format, and this file is its entry
 * point. Such text may be values in brackets, the output of nauty's program `listg`, one of the
 * layouts (ways to write a graph) in `LAYOUTS`, or an edge list with one edge in each row. A layout
 * is chosen if it fits clearly, which means that an edge list would be very unlikely to look the
 * same (see layout.ts).
 *
 * What the user or the file states always overrules a guess. That may be `--format`, a table flag
 * (`--delimiter`, `--columns` or `--isolated`), a header that names the two ends of an edge, or the
 * extension .csv or .tsv on rows of two fields.
 *
 * Four kinds of file are also valid edge lists, and so are misread with no warning:
 * - a table with the header "0,1", as the library pandas writes it, above numbers that include 0 or
 *   1;
 * - a table whose first row states the counts "n m", above numbers larger than n;
 * - the edges of a star, with a column of times before their ends;
 * - an incidence matrix of 3 by 3.
 */
import { contentOf, lineAt, LineError, unlessRefused } from '../lines';
import { hasTableFlag, type Format, type ReadOptions } from '../options';
import { SECOND_GRAPH, withWarnings, type ParsedGraph } from '../parsed-graph';
import { hasTwoFields } from '../table/delimiter';
import { readEdgeTable } from '../table/edge-table';
import { opensWithEndNames } from '../table/heading';
import { plainText, type PlainText } from '../table/rows';
import { checkStatedCounts } from '../table/stated-counts';
import { ADJACENCY_LIST, NEIGHBOURS_HEADER, NETWORKX_COMMENTS } from './adjacency-list';
import { MATRIX } from './adjacency-matrix';
import { opensWithBrackets, readBrackets } from './brackets';
import { DASHES } from './dashes';
import { readByLayout, type Layout } from './layout';
import { LGL } from './lgl';
import { isListg, readListg } from './listg';
import { MARKED_LISTS } from './marked-lists';
import { METIS } from './metis';
import { TGF } from './tgf';
import { TWO_ROWS } from './two-rows';

/** A title of one word above edges such as (0, 1) or 0-1, whose readers do not expect a title. */
const TITLE = /^\p{L}+(?=\n+(\[[[(]|\{\{|\(\w+, ?\w+\),?\n|\d+-\d+ \d+-\d+ \d+-\d))/u;

/**
 * The first row of a table whose first name has a bracket that the row never closes, as in
 * "(0;3-2;1". With commas or spaces a second row must follow, since "(0,1" is a pair cut short.
 */
const UNCLOSED_NAME = /^[[({](?!.*(: |[()[\]{}'"]))(\S.*[^\s,;]\n\s*\S|[^\s,]*[\t;][^\s,]+\s*$)/;

/**
 * The layouts in the order in which they are tried. Those least likely to fit by chance come first.
 */
const LAYOUTS: readonly Layout[] = [
  DASHES,
  METIS,
  TGF,
  LGL,
  MARKED_LISTS,
  MATRIX,
  ADJACENCY_LIST,
  TWO_ROWS,
];

/** `expected` is the format that the user gave, or else the one that `detectFormat` found. */
export function readPlainText(text: string, options: ReadOptions, expected: Format): ParsedGraph {
  const { format: given, columns, header, isolated } = options;
  const file = plainText(text, { ...options, format: expected });
  // This adds a warning if a comment states other numbers of vertices or edges than were read.
  const withCounts = (parsed: ParsedGraph): ParsedGraph =>
    withWarnings(parsed, checkStatedCounts(text, parsed));
  const requestedLayout = LAYOUTS.find(({ format }) => format === given);
  // A file with the extension of METIS that is cut short must not be read in another layout.
  if (expected === 'metis' && (requestedLayout || !hasTableFlag(options)) && header === undefined) {
    return withCounts(METIS.read(file));
  }
  const isTableRequested = given === 'csv' || given === 'tsv' || hasTableFlag(options);
  if (!isTableRequested && TITLE.test(text)) {
    const parsed = readPlainText(text.replace(TITLE, ''), options, expected);
    return withWarnings(parsed, 'took line 1 for a title');
  }
  if (expected === 'pairs' || expected === 'json') return withCounts(readBrackets(text, given));

  // --columns, --header, --no-header and --isolated make sense only for an edge list.
  const hasRowFlag = columns !== undefined || header !== undefined || isolated === true;
  const isEdgeList = !requestedLayout && (isTableRequested || statesEdgeList(file, expected));
  // Brackets and the output of listg are looked for only if nothing says that this is a table.
  const hasNoTableSign = !isEdgeList && !hasRowFlag && options.delimiter === undefined;
  if (hasNoTableSign && !NETWORKX_COMMENTS.test(text) && opensWithBrackets(contentOf(text))) {
    const read = (): ParsedGraph => withCounts(readBrackets(text, given));
    // Text that could also be a table is read as one only if its brackets are not valid.
    const mayBeTable = given === 'edgelist' || UNCLOSED_NAME.test(contentOf(text));
    const parsed = mayBeTable ? unlessRefused(read) : read();
    if (parsed) return parsed;
  }
  if (hasNoTableSign && isListg(text)) {
    return readListg(text, (body, format) => readPlainText(body, { format }, format));
  }
  let isTableRead = false;
  const readEdges = (): ParsedGraph => {
    isTableRead = true;
    if (hasNoTableSign && given === undefined) checkOneGraph(text, options);
    return readEdgeTable({ text, options, table: file.table }, isEdgeList);
  };
  const layouts = given === 'edgelist' || (hasRowFlag && !requestedLayout) ? [] : LAYOUTS;
  const parsed = readByLayout(file, layouts, readEdges, { given, expected, isEdgeList });
  // `readEdgeTable` has already compared its rows with the counts that comments state.
  return isTableRead ? parsed : withCounts(parsed);
}

/** Whether the extension or a header says that each row is an edge. */
function statesEdgeList(file: PlainText, expected: Format): boolean {
  const { text } = file;
  if (hasTwoFields(text, expected) && !NEIGHBOURS_HEADER.test(text)) return true;
  // A header is a short line with no colon, arrow or bracket. That is tested before the file is
  // split into rows, because a file in brackets may be one very long line.
  const mayBeHeader = /^[^\n:>[({]{3,2000}\n/.test(contentOf(text));
  return mayBeHeader && unlessRefused(() => opensWithEndNames(file.table)) === true;
}

/**
 * Throws on two matrices or two sets of adjacency lists with a blank line between them, which would
 * otherwise be read as one edge list.
 */
function checkOneGraph(text: string, options: ReadOptions): void {
  const blocks = contentOf(text).split(/\n\s*\n/, 2);
  const fitsClearly = (layout: Layout, block: string): boolean =>
    unlessRefused(() => layout.fit(plainText(block, options)))?.isClear === true;
  const isGraph = (block: string): boolean =>
    fitsClearly(MATRIX, block) || fitsClearly(ADJACENCY_LIST, block);
  if (blocks.length < 2 || !blocks.every(isGraph)) return;
  const line = lineAt(text, text.indexOf(blocks[1], text.indexOf(blocks[0]) + blocks[0].length));
  throw new LineError(line, `${SECOND_GRAPH}; if each row is an edge, give --format edgelist`);
}
