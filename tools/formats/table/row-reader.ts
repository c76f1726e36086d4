/**
 * This file turns the rows of a table into edges, once its header (the row of column names) and the
 * columns of the two ends (the vertices of an edge) are known. Weights and directions are dropped,
 * and counted for a warning.
 */
import type { Vertex } from '../../../src/graph/graph';
import { GraphBuilder } from '../../../src/graph/labelled-graph';
import { declared } from '../declared-graph';
import { isNumber } from '../fields';
import { quoted, refuse, visitEach } from '../lines';
import type { ReadOptions } from '../options';
import type { Pair } from './column-names';
import { giveColumns, type Columns } from './columns';
import { isSameRow, type Heading } from './heading';
import { filled, type Row, type Table } from './rows';

/** What is known of a table before its edges are read. */
interface Plan extends Heading, Columns {
  /** The vertices, where the file declares them. */
  readonly labels?: readonly string[];
  /** Punctuation to remove from the second end of each edge. */
  readonly mark?: string;
}

export function readRows(table: Table, plan: Plan, options: ReadOptions): GraphBuilder {
  const { header, body, ends, weight, type, labels, mark } = plan;
  const builder = new GraphBuilder();
  labels?.forEach((label) => builder.vertex(label));
  const vertex = (label: string): Vertex =>
    labels ? declared(builder, label) : builder.vertex(label);
  /** The header or else the first edge, whose width the other rows must share. */
  let model = header;
  const readEdge = (row: Row): void => {
    const { fields } = row;
    if (!options.columns) checkWidth(row, (model ??= row), ends);
    const [source, target] = [fields[ends[0]], fields[ends[1]]];
    const hasMark = mark && target !== mark && target.endsWith(mark);
    builder.addEdge(vertex(source), vertex(hasMark ? target.slice(0, -1) : target));
    if (weight >= 0 ? fields[weight] : fields[2]?.includes("'weight':")) builder.dropped.weights++;
    if (type >= 0 && /^directed$/i.test(fields[type] ?? '')) builder.dropped.directions++;
  };

  // Files that were concatenated repeat their header. A header of numbers above numbers is never
  // taken to be repeated, since it could be an edge.
  const areNumbers = [header, body[0]].every((row) => row?.fields.every(isNumber));
  const repeatable = areNumbers ? undefined : header;
  let repeat: Row | undefined;

  // After the first edge, a row of two plain numbers is read by the faster callback below, unless
  // the table needs checks that only `readEdge` makes.
  const needsChecks =
    ends.join() !== '0,1' || weight >= 0 || labels || repeatable?.fields.some(isNumber);
  const rows = table.except((u, v) => {
    const isPlain = !needsChecks && builder.listedEdges > 0 && model?.fields.length === 2;
    if (!isPlain || !builder.hasRoom) return false;
    builder.addEdge(builder.numbered(u), builder.numbered(v));
    return true;
  });
  visitEach(rows, (row) => {
    if (row.line < body[0].line) return;
    const [source, target] = [row.fields[ends[0]], row.fields[ends[1]]];
    if (repeatable && isSameRow(repeatable, row)) repeat ??= row;
    else if (source && target) readEdge(row);
    else if (options.isolated && (source || target)) vertex(source || target);
    else refuseOneEnd(row, table);
  });

  // A row that repeats the header is an edge after all if it names a vertex.
  const names = ends.map((column) => repeat?.fields[column] ?? '');
  const namesVertex = names.some((name) => builder.find(name) !== undefined);
  if (repeat && names.every(Boolean) && namesVertex) readEdge(repeat);
  return builder;
}

function refuseOneEnd({ fields }: Row, { doubtful }: Table): never {
  refuse(
    `an edge needs two ends, and ${quoted(fields.join(' '))} lacks one; ` +
      'the file may be cut, or give --isolated if such a row declares a vertex' +
      (/^\w+-\w+$/.test(fields.join()) ? ', or --format dashes if it is an edge' : '') +
      (doubtful.size > 0 ? ', or --no-comments if a name starts with "#"' : ''),
  );
}

/**
 * Throws if a row has another number of fields than `model`, apart from empty fields at the end.
 * The file is then cut short, or is an adjacency list, or has a name that contains the delimiter.
 */
function checkWidth(row: Row, model: Row, ends: Pair): void {
  const [width, expected] = [row.fields.length, model.fields.length];
  if (width === expected || (width >= filled(model) && filled(row) <= expected)) return;
  const cause = `this row has ${width} fields and line ${model.line} has ${expected}`;
  refuse(`${cause}; the file may be cut; ${giveColumns(ends)}`);
}
