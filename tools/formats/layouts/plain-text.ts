/**
 * This folder reads graphs from text that does not announce its format, and this file is its entry
 * point. Such text may be values in brackets, the output of nauty's program `listg`, one of the
 * layouts (ways to write a graph) in `LAYOUTS`, or an edge list, which is a table with one edge in
 * each row.
 *
 * A table flag is `--delimiter`, `--columns` or `--isolated`. It says that the text is an edge
 * list. With `--isolated`, a row with one name declares a vertex. METIS and LGL are two kinds of
 * adjacency list, named after the programs that use them.
 *
 * Four kinds of file are also valid edge lists, and so are misread with no warning:
 * - a table with the header "0,1", as the library pandas writes it, above numbers that include 0 or
 *   1;
 * - a table whose first row states the counts "n m", above numbers larger than n;
 * - the edges of a star with a time before each, if a time repeats, as in "100 0 1" above "100 0 2"
 *   (the first two columns are then taken for the ends, and the third for weights);
 * - an incidence matrix of 3 by 3.
 */
import { afterComments, lineAt, LineError, SECOND_GRAPH, tryRead } from '../lines';
import { hasTableFlag, type Format, type ReadOptions } from '../options';
import { withWarnings, type ParsedGraph } from '../parsed-graph';
import { isTwoFieldCsvOrTsv } from '../table/delimiter';
import { readEdgeTable } from '../table/edge-table';
import { opensWithEndNames } from '../table/heading';
import { tableOf, type Table } from '../table/rows';
import { checkStatedCounts } from '../table/stated-counts';
import * as lists from './adjacency-list';
import * as matrix from './adjacency-matrix';
import { opensWithBrackets, readBrackets } from './brackets';
import * as dashes from './dashes';
import { readByLayout, type Layout, type PlainText } from './layout';
import * as lgl from './lgl';
import { isListg, readListg } from './listg';
import * as markedLists from './marked-lists';
import * as metis from './metis';
import * as tgf from './tgf';
import * as twoRows from './two-rows';

/** The start of nested brackets: `[[`, `[(` or `{{`. */
const NESTED_BRACKETS = /\[[[(]|\{\{/.source;
/** A line with one pair, such as `(0, 1)`. */
const PAIR_LINE = /\(\w+, ?\w+\),?\n/.source;
/** Three edges such as `0-1 0-2 1-2`. Two such words could be the ends of one edge. */
const DASHED_EDGES = /\d+-\d+ \d+-\d+ \d+-\d/.source;
/** A title of one word above any of these three notations, whose readers do not expect a title. */
const TITLE = new RegExp(`^\\p{L}+(?=\\n+(${NESTED_BRACKETS}|${PAIR_LINE}|${DASHED_EDGES}))`, 'u');

/**
 * The layouts in the order in which they are tried. Those least likely to fit by chance come first.
 * Each module provides `fit`, which tests a text, and `read`.
 */
const LAYOUTS: readonly Layout[] = [
  { format: 'dashes', name: 'a list of edges written as u-v', ...dashes },
  { format: 'metis', name: 'METIS', ...metis },
  { format: 'tgf', name: 'Trivial Graph Format', ...tgf },
  { format: 'lgl', name: 'LGL', ...lgl },
  { format: 'adjlist', name: 'an adjacency list', ...markedLists },
  { format: 'matrix', name: 'an adjacency matrix', ...matrix },
  { format: 'adjlist', name: 'an adjacency list', ...lists },
  { format: 'tworows', name: 'a 2 by m array', ...twoRows },
];

/**
 * `options.format`, here called `given`, is the format that the user gave with `--format`.
 * `expected` is that format, or else the one that the extension or the first lines suggest. The
 * decisions are made in this order:
 * 1. If METIS is expected and no flag suggests an edge list, the text is read as METIS, so that a
 *    damaged METIS file is reported as an error.
 * 2. A one-word title above brackets or dashes is removed, unless the user asked for a table.
 * 3. If pairs or JSON are expected, the text is read as values in brackets.
 * 4. Brackets and the output of `listg` are recognised, unless anything suggests an edge list.
 * 5. The text is read in the layout that was given, or else in the first that fits it (see
 *    layout.ts), or else as an edge list.
 *
 * Unless `--format` names a layout, the flags affect the last two steps as follows:
 *
 *     flag                     step 4     step 5
 *     --format edgelist        runs       No layout is tried.
 *     --format csv or tsv      skipped    A layout that fits clearly only causes a warning.
 *     --delimiter              skipped    A layout that fits clearly only causes a warning.
 *     --columns, --isolated    skipped    No layout is tried.
 *     --header, --no-header    skipped    No layout is tried.
 */
export function readPlainText(text: string, options: ReadOptions, expected: Format): ParsedGraph {
  const { format: given, columns, header, isolated } = options;
  const file = plainText(text, { ...options, format: expected });
  // This adds a warning if a comment states other numbers of vertices or edges than were read.
  const withCounts = (parsed: ParsedGraph): ParsedGraph =>
    withWarnings(parsed, checkStatedCounts(text, parsed));
  // A table flag overrules a file extension that suggests METIS, but not --format metis. With
  // --header or --no-header, this step is always skipped.
  const isMetis = given === 'metis' || (expected === 'metis' && !hasTableFlag(options));
  if (isMetis && header === undefined) return withCounts(metis.read(file));
  const isTableRequested = given === 'csv' || given === 'tsv' || hasTableFlag(options);
  if (!isTableRequested && TITLE.test(text)) {
    const parsed = readPlainText(text.replace(TITLE, ''), options, expected);
    return withWarnings(parsed, 'took line 1 for a title');
  }
  if (expected === 'pairs' || expected === 'json') return withCounts(readBrackets(text, given));

  const isLayoutGiven = LAYOUTS.some(({ format }) => format === given);
  // If this is true, a layout that fits is only mentioned in a warning.
  const isEdgeList = !isLayoutGiven && (isTableRequested || statesEdgeList(file, expected));
  const mayBeAnyNotation = !isEdgeList && !hasTableFlag(options) && header === undefined;
  // The library NetworkX writes adjacency lists in which a vertex may be a tuple in brackets.
  const mayBeBrackets = mayBeAnyNotation && !lists.NETWORKX_COMMENTS.test(text);
  if (mayBeBrackets && opensWithBrackets(afterComments(text))) {
    const read = (): ParsedGraph => withCounts(readBrackets(text, given));
    // If the text could also be an edge list, it is read as one when its brackets are not valid.
    const mayBeEdges = given === 'edgelist' || mayHaveBracketInName(afterComments(text));
    const parsed = mayBeEdges ? tryRead(read) : read();
    if (parsed) return parsed;
  }
  if (mayBeAnyNotation && isListg(text)) {
    return readListg(text, (body, format) => readPlainText(body, { format }, format));
  }

  // With --format edgelist, or a flag that describes the rows of an edge list, no layout is tried.
  // --delimiter is not such a flag, since a matrix or lists may have a delimiter too.
  const describesRows = columns !== undefined || header !== undefined || isolated === true;
  const layouts = given === 'edgelist' || (describesRows && !isLayoutGiven) ? [] : LAYOUTS;
  let wasEdgeList = false;
  const readEdges = (): ParsedGraph => {
    wasEdgeList = true;
    if (mayBeAnyNotation && given === undefined) checkOneGraph(text, options);
    return readEdgeTable(text, file.table, { ...options, isEdgeList });
  };
  const parsed = readByLayout(file, layouts, readEdges, { given, expected, isEdgeList });
  // `readEdgeTable` has already compared its rows with the counts that comments state.
  return wasEdgeList ? parsed : withCounts(parsed);
}

/** Splitting the text into a table may throw, so it is put off until a reader needs the table. */
function plainText(text: string, options: ReadOptions): PlainText {
  let table: Table | undefined;
  return {
    text,
    options,
    get table() {
      return (table ??= tableOf(text, options));
    },
  };
}

/** Whether the text could be an edge list whose first vertex has a name such as "(0". */
function mayHaveBracketInName(text: string): boolean {
  // The first line opens with a bracket, and has no other bracket, no quote and no ": ".
  if (!/^[[({](?!.*(: |[()[\]{}'"]))/.test(text)) return false;
  // In both patterns below, the first "." matches that bracket.
  // This one matches "(0 1" above "1 2". No space may follow the bracket, the line must not end in
  // a delimiter, and another line must follow.
  const hasSecondRow = /^.\S.*[^\s,;]\n\s*\S/.test(text);
  // A single row counts only with a tab or a semicolon, as in "(0;3", since "(0,3" is a pair that
  // was cut short.
  return hasSecondRow || /^.[^\s,]*[\t;][^\s,]+\s*$/.test(text);
}

/**
 * Whether the file itself says that each row is an edge. It does so by the extension .csv or .tsv
 * on rows of two fields, or by a header such as "source,target".
 */
function statesEdgeList(file: PlainText, expected: Format): boolean {
  const { text } = file;
  if (isTwoFieldCsvOrTsv(text, expected) && !lists.NEIGHBOURS_HEADER.test(text)) return true;
  // A header is a short line with no colon, arrow or bracket. That is tested before the file is
  // split into rows, because a file in brackets may be one very long line.
  const mayBeHeader = /^[^\n:>[({]{3,2000}\n/.test(afterComments(text));
  return mayBeHeader && tryRead(() => opensWithEndNames(file.table)) === true;
}

/**
 * Throws on two matrices or two sets of adjacency lists with a blank line between them, which would
 * otherwise be read as one edge list.
 */
function checkOneGraph(text: string, options: ReadOptions): void {
  const blocks = afterComments(text).split(/\n\s*\n/, 2);
  const isGraph = (block: string): boolean =>
    [matrix, lists].some(({ fit }) => tryRead(() => fit(plainText(block, options)))?.isClear);
  if (blocks.length < 2 || !blocks.every(isGraph)) return;
  const line = lineAt(text, text.indexOf(blocks[1], text.indexOf(blocks[0]) + blocks[0].length));
  throw new LineError(line, `${SECOND_GRAPH}; if each row is an edge, give --format edgelist`);
}
