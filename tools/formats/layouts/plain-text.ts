/** Reads a file that does not name its format, by the rule of `layout.ts`. */
import { withGuesses, type Reading } from '../../../src/graph/labelled-graph';
import { contentOf } from '../lines';
import type { Format, ReadOptions } from '../options';
import { readEdgeTable } from '../table/edge-table';
import { tableOf, type Table } from '../table/rows';
import { checkComments } from '../table/stated-counts';
import { ADJACENCY_LIST, NETWORKX } from './adjacency-list';
import { ADJACENCY_MATRIX } from './adjacency-matrix';
import { opensBrackets, readBrackets } from './brackets';
import { readByLayout, type FileLayout, type PlainText } from './layout';
import { LGL } from './lgl';
import { isListg, readListg } from './listg';
import { MARKED_LISTS } from './marked-lists';
import { METIS } from './metis';
import { TGF } from './tgf';
import { TWO_ROWS } from './two-rows';

/** Those that a file can bear out most firmly come first. */
const LAYOUTS: readonly FileLayout<PlainText>[] = [
  METIS,
  TGF,
  LGL,
  MARKED_LISTS,
  ofTable(ADJACENCY_MATRIX),
  ADJACENCY_LIST,
  ofTable(TWO_ROWS),
];

/** `named` is the format that the file's name or opening suggests. */
export function readPlainText(text: string, options: ReadOptions, named: Format): Reading {
  const { format: given, columns, header, isolated, delimiter } = options;
  let table: Table | undefined;
  const file = {
    text,
    options,
    table: () => (table ??= tableOf(text, { ...options, format: named })),
  };
  // These flags speak of a table of edges, and so settle the layout.
  const isTable = columns !== undefined || header !== undefined || isolated === true;
  const mayBeBrackets =
    !isTable && delimiter === undefined && !NETWORKX.test(text) && opensBrackets(contentOf(text));
  const counted = (reading: Reading): Reading => withGuesses(reading, checkComments(text, reading));
  if (named === 'pairs' || named === 'json' || mayBeBrackets) {
    return counted(readBrackets(text, given));
  }
  if (!isTable && isListg(text)) {
    return readListg(text, (body, format) => readPlainText(body, { format }, format));
  }
  const isEdges =
    given === 'edgelist' || (isTable && !LAYOUTS.some(({ format }) => format === given));
  let isTableRead = false;
  const readEdges = (): Reading => {
    isTableRead = true;
    return readEdgeTable(text, file.table(), options);
  };
  const reading = readByLayout(file, isEdges ? [] : LAYOUTS, readEdges, {
    // A file that is named as METIS and is cut must not pass for another layout.
    given: named === 'metis' && !isTable ? named : given,
    named,
  });
  // A table has held its rows to the comments already, and more strictly.
  return isTableRead ? reading : counted(reading);
}

function ofTable(layout: FileLayout<Table>): FileLayout<PlainText> {
  return {
    ...layout,
    read: (file) => layout.read(file.table()),
    fit: (file) => layout.fit(file.table()),
  };
}
