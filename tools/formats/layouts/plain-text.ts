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
import { withGuesses, type Reading } from '../../../src/graph/labelled-graph';
import { SECOND_GRAPH } from '../declared-graph';
import { contentOf, lineAt, LineError, unlessRefused } from '../lines';
import { hasTableFlag, type Format, type ReadOptions } from '../options';
import { hasTwoFields } from '../table/delimiter';
import { readEdgeTable } from '../table/edge-table';
import { opensWithEndNames } from '../table/heading';
import { tableOf, type Table } from '../table/rows';
import { checkComments } from '../table/stated-counts';
import { ADJACENCY_LIST, NEIGHBOURS_HEADER, NETWORKX } from './adjacency-list';
import { ADJACENCY_MATRIX } from './adjacency-matrix';
import { opensBrackets, readBrackets } from './brackets';
import { DASHES } from './dashes';
import { readByLayout, type FileLayout, type PlainText } from './layout';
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
const LAYOUTS: readonly FileLayout<PlainText>[] = [
  DASHES,
  METIS,
  TGF,
  LGL,
  MARKED_LISTS,
  ADJACENCY_MATRIX,
  ADJACENCY_LIST,
  TWO_ROWS,
];

/** `named` is the format that the user gave, or else the one that `detectFormat` found. */
export function readPlainText(text: string, options: ReadOptions, named: Format): Reading {
  const { format: given, columns, header, isolated } = options;
  const file = plainText(text, { ...options, format: named });
  // This adds a warning if a comment states other numbers of vertices or edges than were read.
  const withCounts = (reading: Reading): Reading =>
    withGuesses(reading, checkComments(text, reading));
  const asked = LAYOUTS.find(({ format }) => format === given);
  // A file with the extension of METIS that is cut short must not be read in another layout.
  if (named === 'metis' && (asked || !hasTableFlag(options)) && header === undefined) {
    return withCounts(METIS.read(file));
  }
  const isStatedTable = given === 'csv' || given === 'tsv' || hasTableFlag(options);
  if (!isStatedTable && TITLE.test(text)) {
    const reading = readPlainText(text.replace(TITLE, ''), options, named);
    return withGuesses(reading, 'took line 1 for a title');
  }
  if (named === 'pairs' || named === 'json') return withCounts(readBrackets(text, given));

  const describesRows = columns !== undefined || header !== undefined || isolated === true;
  const isEdgeList = !asked && (isStatedTable || statesEdgeList(file, named));
  const mayBeAnyForm = !isEdgeList && !describesRows && options.delimiter === undefined;
  if (mayBeAnyForm && !NETWORKX.test(text) && opensBrackets(contentOf(text))) {
    const read = (): Reading => withCounts(readBrackets(text, given));
    // Text that could also be a table is read as one only if its brackets are not valid.
    const mayBeTable = given === 'edgelist' || UNCLOSED_NAME.test(contentOf(text));
    const reading = mayBeTable ? unlessRefused(read) : read();
    if (reading) return reading;
  }
  if (mayBeAnyForm && isListg(text)) {
    return readListg(text, (body, format) => readPlainText(body, { format }, format));
  }
  let isTableRead = false;
  const readEdges = (): Reading => {
    isTableRead = true;
    if (mayBeAnyForm && given === undefined) checkOneBlock(text, options);
    return readEdgeTable(text, file.table, options, isEdgeList);
  };
  const layouts = given === 'edgelist' || (describesRows && !asked) ? [] : LAYOUTS;
  const reading = readByLayout(file, layouts, readEdges, { given, named, isEdgeList });
  // `readEdgeTable` has already compared its rows with the counts that comments state.
  return isTableRead ? reading : withCounts(reading);
}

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

/** Whether the extension or a header says that each row is an edge. */
function statesEdgeList(file: PlainText, named: Format): boolean {
  const { text } = file;
  if (hasTwoFields(text, named) && !NEIGHBOURS_HEADER.test(text)) return true;
  // The first line is tested alone first, because a file in brackets may be one very long line.
  const mayBeHeader = /^[^\n:>[({]{3,2000}\n/.test(contentOf(text));
  return mayBeHeader && unlessRefused(() => opensWithEndNames(file.table)) === true;
}

/**
 * Throws on two matrices or two sets of adjacency lists with a blank line between them, which would
 * otherwise be read as one edge list.
 */
function checkOneBlock(text: string, options: ReadOptions): void {
  const blocks = contentOf(text).split(/\n\s*\n/, 2);
  const isGraph = (block: string): boolean =>
    [ADJACENCY_MATRIX, ADJACENCY_LIST].some(
      (layout) => unlessRefused(() => layout.fit(plainText(block, options)))?.isClear,
    );
  if (blocks.length < 2 || !blocks.every(isGraph)) return;
  const line = lineAt(text, text.indexOf(blocks[1], text.indexOf(blocks[0]) + blocks[0].length));
  throw new LineError(line, `${SECOND_GRAPH}; if each row is an edge, give --format edgelist`);
}
