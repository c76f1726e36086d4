/**
 * This file builds the graph of an adjacency matrix, in which every entry other than zero is an
 * edge. The `Frame` says on which line the entries begin (`top`), how many vertices there are
 * (`order`), and whether there are a title, labels of the columns (`header`) and labels of the
 * rows. `refuse` throws an error about the input.
 */
import type { Vertex } from '../../../src/graph/graph';
import { numberLabels } from '../../../src/graph/labelled-graph';
import type { Row, Rows } from '../fields';
import { refuse, visitEach } from '../lines';
import { ParsedGraphBuilder, withWarnings, type ParsedGraph } from '../parsed-graph';
import { isNumbering } from '../table/column-names';
import { doLabelsDiffer, entriesOf, isMatrixRow, valueOf, type Frame } from './matrix-frame';

/** Builds the graph, or throws at the first row that does not agree with the frame. */
export function graphOfMatrix(rows: Rows, frame: Frame): ParsedGraph {
  const { order, header, hasRowLabels, hasTitle } = frame;
  const builder = new ParsedGraphBuilder();
  const usesRowLabels = hasRowLabels && !doesHeaderNameVertices(rows, frame);
  if (usesRowLabels) visitEntryRows(rows, frame, (row) => builder.addUnique(labelOf(row)));
  else (header ?? numberLabels(order, 0)).forEach((label) => builder.vertex(label));
  // Vertex i now stands for column i. Under the header ",a,b", the row "b,1,0" belongs to b
  // wherever it stands. If there are no such labels to match, row i belongs to vertex i.
  const matchesByLabel = hasRowLabels && !usesRowLabels;
  let index = 0;
  visitEntryRows(rows, frame, (row) => {
    if (!isMatrixRow(row, frame)) refuse(`expected a row of ${order} numbers`);
    const vertex = matchesByLabel ? builder.findOrThrow(row.fields[0]) : index++;
    addEdges(builder, vertex, entriesOf(row, frame));
  });
  const warning = hasTitle && 'passed over the line above the matrix';
  // A symmetric matrix lists each edge twice, which must not be reported as repeated edges.
  return withWarnings(builder.buildIgnoringReverses(), warning);
}

/**
 * The header ",a,b,c" names the vertices above the rows a, b and c, but not above x, y and z. The
 * header ",1,2,3" only numbers the columns.
 */
function doesHeaderNameVertices(rows: Rows, frame: Frame): boolean {
  return frame.header !== undefined && !isNumbering(frame.header) && !doLabelsDiffer(rows, frame);
}

function visitEntryRows(rows: Rows, { top }: Frame, visit: (row: Row) => void): void {
  visitEach(rows, (row) => row.line >= top && visit(row));
}

/** The language R prints the label "1" as "[1,]". */
function labelOf({ fields }: Row): string {
  return fields[0].replace(/^\[(\d+),\]$/, '$1');
}

/** Adds the edges of one row. The graph has no weights, so they are only counted for a warning. */
function addEdges(builder: ParsedGraphBuilder, vertex: Vertex, entries: readonly string[]): void {
  entries.forEach((entry, column) => {
    const value = valueOf(entry);
    if (value === 0) return;
    builder.addEdge(vertex, column);
    // Only the upper triangle is counted, so that each edge counts once.
    if (value !== 1 && column >= vertex) builder.dropped.weights++;
  });
}
