/**
 * This folder reads graphs from text that does not announce its format, and this file is its entry
 * point. Such text is one of these:
 * - values in brackets, such as `[(0, 1), (1, 2)]`, which `--format` calls "pairs" or "json";
 * - the output of nauty's program `listg`;
 * - one of the formats in `LAYOUTS`, which are called layouts (METIS and LGL are two kinds of
 *   adjacency list, named after the programs that use them);
 * - an edge list, which is a table with one edge in each row.
 *
 * A table flag is `--delimiter`, `--columns` or `--isolated`. It says that the text is an edge
 * list. With `--isolated`, a row with one name declares a vertex.
 *
 * Four kinds of file have two valid readings, and may be misread with no warning about the choice:
 * - The library pandas writes the header "0,1". If 0 or 1 is also a vertex in the rows below, the
 *   header is read as an edge.
 * - A first row "n m" may state the numbers of vertices and edges. If some vertex has a number
 *   above n, the row is read as an edge.
 * - The rows "100 0 1" and "100 0 2" may be the edges 0-1 and 0-2, both at the time 100. They are
 *   read as edges 100-0 with the weights 1 and 2. Two signs of a time column
 *   normally do give a warning: the last two columns share a value, or three or more rows all
 *   differ in the first.
 * - A symmetric incidence matrix of 3 by 3 is read as an adjacency matrix.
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
/** Three edges such as `0-1 0-2 1-2`. Only two such words could be the names of two vertices. */
const DASHED_EDGES = /\d+-\d+ \d+-\d+ \d+-\d/.source;
/** A title of one word above any of these three patterns, whose readers do not expect a title. */
const TITLE = new RegExp(`^\\p{L}+(?=\\n+(${NESTED_BRACKETS}|${PAIR_LINE}|${DASHED_EDGES}))`, 'u');

/**
 * The layouts in the order in which they are tried. Those least likely to fit by chance come first.
 * Each module provides `read`, and `fit`, which tests whether a text could be in that layout. A fit
 * is clear (`isClear`) if an edge list would be very unlikely to look the same.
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
 * 3. If "pairs" or "json" is expected, the text is read as values in brackets.
 * 4. Brackets and the output of `listg` are recognised, unless there is a *sign of a table*: a
 *    table flag, `--header`, `--no-header`, `--format csv` or `tsv`, or a file that calls itself an
 *    edge list (`statesEdgeList`).
 * 5. The text is read in the layout that was given, or else in the first whose fit is clear or
 *    matches the extension (see layout.ts), or else as an edge list.
 *
 * `--format edgelist` is no sign of a table in step 4, since a user may well call `[(0, 1), (1,
 * 2)]` an edge list. Unless `--format` names a layout, the flags affect the last two steps as
 * follows:
 *
 *     flag                     step 4     step 5
 *     --format edgelist        runs       No layout is tried.
 *     --format csv or tsv      skipped    No layout is used, but a clear fit causes a warning.
 *     --delimiter              skipped    No layout is used, but a clear fit causes a warning.
 *     --columns, --isolated    skipped    No layout is tried.
 *     --header, --no-header    skipped    No layout is tried.
 */
export function readPlainText(text: string, options: ReadOptions, expected: Format): ParsedGraph {
  const { format: given, header } = options;
  const file = plainText(text, { ...options, format: expected });
  // Step 1. A table flag overrules a file extension that suggests METIS, but not --format metis.
  // With --header or --no-header, this step is always skipped.
  const isMetis = given === 'metis' || (expected === 'metis' && !hasTableFlag(options));
  if (isMetis && header === undefined) return withCountWarning(text, metis.read(file));

  // Step 2.
  if (!asksForTable(options) && TITLE.test(text)) {
    const parsed = readPlainText(text.replace(TITLE, ''), options, expected);
    return withWarnings(parsed, 'took line 1 for a title');
  }

  // Step 3.
  if (expected === 'pairs' || expected === 'json') {
    return withCountWarning(text, readBrackets(text, given));
  }

  // Step 4. `isEdgeList` is true if the file, a table flag, or `--format csv` or `tsv` says that
  // each row is an edge. `--format edgelist` alone does not make it true.
  const isEdgeList = !isLayout(given) && (asksForTable(options) || statesEdgeList(file, expected));
  const hasSignOfTable = isEdgeList || hasTableFlag(options) || header !== undefined;
  const recognised = hasSignOfTable ? undefined : tryBracketsOrListg(text, given);
  if (recognised) return recognised;

  // Step 5. `readByLayout` calls `readEdges` if it chooses no layout.
  let areCountsChecked = false;
  const readEdges = (): ParsedGraph => {
    if (!hasSignOfTable && given === undefined) checkOneGraph(text, options);
    // `readEdgeTable` itself compares its rows with the counts that comments state.
    areCountsChecked = true;
    return readEdgeTable(text, file.table, { ...options, isEdgeList });
  };
  // With `isEdgeList`, `readByLayout` only warns of a layout that fits, and does not use it.
  const hints = { given, expected, isEdgeList };
  const parsed = readByLayout(file, layoutsToTry(options), readEdges, hints);
  return areCountsChecked ? parsed : withCountWarning(text, parsed);
}

/** Adds a warning if a comment states other numbers of vertices or edges than were read. */
function withCountWarning(text: string, parsed: ParsedGraph): ParsedGraph {
  return withWarnings(parsed, checkStatedCounts(text, parsed));
}

function asksForTable(options: ReadOptions): boolean {
  return options.format === 'csv' || options.format === 'tsv' || hasTableFlag(options);
}

function isLayout(given: Format | undefined): boolean {
  return LAYOUTS.some(({ format }) => format === given);
}

/** Reads values in brackets or the output of `listg`, and returns undefined for any other text. */
function tryBracketsOrListg(text: string, given: Format | undefined): ParsedGraph | undefined {
  // The library NetworkX writes adjacency lists in which a vertex may be a tuple in brackets.
  if (!lists.NETWORKX_COMMENTS.test(text) && opensWithBrackets(afterComments(text))) {
    const read = (): ParsedGraph => withCountWarning(text, readBrackets(text, given));
    // If the text could also be an edge list, it is read as one when its brackets are not valid.
    const mayBeEdges = given === 'edgelist' || mayHaveBracketInName(afterComments(text));
    const parsed = mayBeEdges ? tryRead(read) : read();
    if (parsed) return parsed;
  }
  if (!isListg(text)) return undefined;
  return readListg(text, (body, format) => readPlainText(body, { format }, format));
}

/**
 * No layout is tried with `--format edgelist`, or with a flag that describes the rows of an edge
 * list. `--delimiter` is not such a flag, since a matrix or lists may have a delimiter too.
 */
function layoutsToTry({ format, columns, header, isolated }: ReadOptions): readonly Layout[] {
  if (isLayout(format)) return LAYOUTS;
  const describesRows = columns !== undefined || header !== undefined || isolated === true;
  return format === 'edgelist' || describesRows ? [] : LAYOUTS;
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
