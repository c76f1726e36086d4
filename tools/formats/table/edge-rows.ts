/**
 * This file reads the edges of a table that has one edge in each row, once the form of the table is
 * known. The ends of an edge are its two vertices. The graph has no weights or directions, so these
 * are only counted, in `builder.dropped`, for a warning. `refuse` throws an error about the input.
 */
import { isNumber, trimmedWidth, type Pair, type Row } from '../fields';
import { quoted, refuse, visitEach } from '../lines';
import type { ReadOptions } from '../options';
import { ParsedGraphBuilder } from '../parsed-graph';
import { columnsAdvice } from './columns';
import { isSameRow } from './heading';
import type { Table } from './rows';

/** How the rows are to be read. */
export interface RowPlan {
  /** The row of column names, such as "source,target". */
  readonly header?: Row;
  /** The first few rows of edges. There is at least one. */
  readonly body: readonly Row[];
  /** The two columns that hold the ends, counted from 0. */
  readonly ends: Pair;
  /** The labels of all vertices, if the file states their number. Any other label is an error. */
  readonly statedLabels?: readonly string[];
  /** A character to remove from the second end of each edge, such as ";" in "1 -> 2;". */
  readonly suffix?: string;
}

/** Returns a builder that holds the edges of all rows from the first row of `plan.body` on. */
export function readEdges(table: Table, plan: RowPlan, options: ReadOptions): ParsedGraphBuilder {
  const reader = new EdgeReader(table, plan, options);
  // For speed, a line such as "3 17" is first offered as two numbers, without being split.
  const otherRows = table.rowsNotTakenBy((u, v) => reader.takeNumbers(u, v));
  visitEach(otherRows, (row) => reader.readRow(row));
  reader.readHeaderCopyIfEdge();
  return reader.builder;
}

class EdgeReader {
  readonly builder: ParsedGraphBuilder;
  private readonly weightColumn: number | undefined;
  /** The column "Type", in which the program Gephi writes "Directed" or "Undirected". */
  private readonly typeColumn: number | undefined;
  private readonly repeatableHeader: Row | undefined;
  private readonly allowsShortcut: boolean;
  /** The header or else the first edge. The other rows must have as many fields as this one. */
  private modelRow: Row | undefined;
  /** The first row that repeats the header. */
  private headerCopy: Row | undefined;

  constructor(
    private readonly table: Table,
    private readonly plan: RowPlan,
    private readonly options: ReadOptions,
  ) {
    this.builder = new ParsedGraphBuilder(plan.statedLabels);
    this.weightColumn = weightColumnOf(plan);
    this.typeColumn = columnNamed('type', plan);
    this.repeatableHeader = repeatableHeaderOf(plan);
    this.allowsShortcut = allowsShortcut(plan);
    this.modelRow = plan.header;
  }

  /** Adds the edge of a line such as "3 17", or returns false to leave the line to `readRow`. */
  takeNumbers(u: number, v: number): boolean {
    const { builder } = this;
    // A line before the first edge may be a title, and a line of the wrong width is an error.
    if (!this.allowsShortcut || builder.listedEdges === 0) return false;
    if (this.modelRow?.fields.length !== 2) return false;
    // Near the size limits `readRow` is used, because its errors name the line.
    if (!builder.hasRoom) return false;
    // `numbered` returns the vertex whose label is this number, and adds it if it is new.
    builder.addEdge(builder.numbered(u), builder.numbered(v));
    return true;
  }

  /** Reads "a,b" as an edge, and "a," as a vertex if the user gave `--isolated`. */
  readRow(row: Row): void {
    const { body, ends } = this.plan;
    if (row.line < body[0].line) return;
    const [source, target] = [row.fields[ends[0]], row.fields[ends[1]]];
    if (this.repeatableHeader && isSameRow(this.repeatableHeader, row)) this.headerCopy ??= row;
    else if (source && target) this.readEdge(row);
    else if (this.options.isolated && (source || target)) this.builder.vertexFor(source || target);
    else refuseOneEnd(row, this.table);
  }

  /**
   * Decides, after all other rows, what a second row "from,to" under the header "from,to" was. If
   * "from" or "to" has turned out to be a vertex, it is an edge, and further copies would only
   * repeat that edge. Otherwise it is the header of an appended file, and is skipped silently.
   */
  readHeaderCopyIfEdge(): void {
    const { headerCopy, builder, plan } = this;
    if (!headerCopy) return;
    const names = plan.ends.map((column) => headerCopy.fields[column]);
    const isVertex = (name: string): boolean => builder.find(name) !== undefined;
    if (names.every(Boolean) && names.some(isVertex)) this.readEdge(headerCopy);
  }

  private readEdge(row: Row): void {
    const { builder } = this;
    const { ends, suffix } = this.plan;
    const { fields } = row;
    if (!this.options.columns) checkWidth(row, (this.modelRow ??= row), ends);
    builder.addLabelledEdge(fields[ends[0]], withoutSuffix(fields[ends[1]], suffix));
    if (hasWeight(row, this.weightColumn)) builder.dropped.weights++;
    if (isDirected(row, this.typeColumn)) builder.dropped.directions++;
  }
}

function columnNamed(name: string, { header }: RowPlan): number | undefined {
  const column = header?.fields.findIndex((field) => field.toLowerCase() === name) ?? -1;
  return column >= 0 ? column : undefined;
}

/** The column "weight", or else the first column after the ends with a number, as in "a b 5". */
function weightColumnOf(plan: RowPlan): number | undefined {
  const lastEnd = Math.max(...plan.ends);
  const column = plan.body[0].fields.findIndex((field, i) => i > lastEnd && isNumber(field));
  return columnNamed('weight', plan) ?? (column >= 0 ? column : undefined);
}

/**
 * The header, if a copy of it is to be recognised, as in two files that were joined. Under the
 * header "0,1" and the edge "2,3", which are all numbers, another "0,1" is an ordinary edge.
 */
function repeatableHeaderOf({ header, body }: RowPlan): Row | undefined {
  return header?.fields.every(isNumber) && body[0].fields.every(isNumber) ? undefined : header;
}

/** Whether a line such as "3 17" can only be an edge from 3 to 17, with nothing else to check. */
function allowsShortcut(plan: RowPlan): boolean {
  const mayRepeatHeader = repeatableHeaderOf(plan)?.fields.some(isNumber);
  if (mayRepeatHeader || plan.statedLabels) return false;
  return plan.ends.join() === '0,1' && weightColumnOf(plan) === undefined;
}

/** With the suffix ";", the name "b;" becomes "b", but the name ";" stays. */
function withoutSuffix(name: string, suffix: string | undefined): string {
  return suffix && name !== suffix && name.endsWith(suffix) ? name.slice(0, -1) : name;
}

/** With no column of weights, the third field may hold attributes such as `{'weight': 2}`. */
function hasWeight({ fields }: Row, weightColumn: number | undefined): boolean {
  if (weightColumn !== undefined) return Boolean(fields[weightColumn]);
  return fields.length > 2 && fields[2].includes("'weight':");
}

function isDirected({ fields }: Row, typeColumn: number | undefined): boolean {
  return typeColumn !== undefined && /^directed$/i.test(fields[typeColumn] ?? '');
}

function refuseOneEnd({ fields }: Row, { commentDoubts }: Table): never {
  refuse(
    `an edge needs two ends, and ${quoted(fields.join(' '))} lacks one; ` +
      'the file may be cut, or give --isolated if such a row declares a vertex' +
      (/^\w+-\w+$/.test(fields.join()) ? ', or --format dashes if it is an edge' : '') +
      (commentDoubts.skippedRows.size > 0 ? ', or --no-comments if a name starts with "#"' : ''),
  );
}

/**
 * Throws if a row has another number of fields than `model`, apart from empty fields at the end.
 * The file is then cut short, or is an adjacency list, or has a name that contains the delimiter.
 */
function checkWidth(row: Row, model: Row, ends: Pair): void {
  const [width, expected] = [row.fields.length, model.fields.length];
  // Each row must reach the last field of the other that is not empty. So "a,b," and "c,d" agree,
  // but "a,b,5" and "c,d" do not.
  if (width === expected || (width >= trimmedWidth(model) && trimmedWidth(row) <= expected)) return;
  const cause = `this row has ${width} fields and line ${model.line} has ${expected}`;
  refuse(`${cause}; the file may be cut; ${columnsAdvice(ends)}`);
}
