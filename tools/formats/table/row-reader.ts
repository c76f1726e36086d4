/** Turns the rows of a table into edges, once its heading and its columns are known. */
import { InputError } from '../../../src/input-error';
import { declared } from '../declared-graph';
import { GraphBuilder } from '../../../src/graph/labelled-graph';
import { isNumber, quoted } from '../lines';
import type { ReadOptions } from '../options';
import { findColumns, GIVE_COLUMNS, type Columns } from './columns';
import { isSameRow, type Heading } from './heading';
import { filled, type Row } from './rows';

export class RowReader {
  readonly builder = new GraphBuilder();
  readonly columns: Columns;
  /** The header, which files that were joined repeat, unless it could be an edge as well. */
  private readonly repeatable?: Row;
  /** The first edge, whose width the others must share. */
  private model?: Row;
  /** Whether the edges so far show that a row of two numbers is an edge between them, and no more. */
  private takesPairs = false;

  /** `labels` holds the vertices, where the file declares them. */
  constructor(
    private readonly heading: Heading,
    private readonly options: ReadOptions,
    private readonly labels?: readonly string[],
  ) {
    this.columns = findColumns(heading, options);
    const isLikeEdge = [heading.header, heading.body[0]].every((row) =>
      row?.fields.every(isNumber),
    );
    this.repeatable = isLikeEdge ? undefined : heading.header;
    labels?.forEach((label) => this.builder.vertex(label));
  }

  read(row: Row, hasComment: boolean): void {
    const { body } = this.heading;
    if (row.line < body[0].line || (this.repeatable && isSameRow(this.repeatable, row))) return;
    const source = row.fields[this.columns.ends[0]];
    const target = row.fields[this.columns.ends[1]];
    if (source && target) this.readEdge(row, source, target);
    else if (this.options.isolated && (source || target)) this.vertex(source || target);
    else {
      throw new InputError(
        `an edge needs two ends, and ${quoted(row.fields.join(' '))} lacks one; ` +
          'the file may be cut, or give --isolated if such a row declares a vertex' +
          (/^\w+-\w+$/.test(row.fields.join()) ? ', or --delimiter - if it is an edge' : '') +
          (hasComment ? ', or --no-comments if a name starts with "#"' : ''),
      );
    }
  }

  /** Reads a row of two plain numbers as `read` would, if nothing about it needs a closer look. */
  takePair(u: number, v: number): boolean {
    const { builder } = this;
    if (!this.takesPairs || !builder.hasRoom) return false;
    builder.addEdge(builder.numbered(u), builder.numbered(v));
    return true;
  }

  private isPlainPairs(): boolean {
    const { ends, weight } = this.columns;
    const isTwoColumns = this.model?.fields.length === 2 && ends[0] === 0 && ends[1] === 1;
    return isTwoColumns && weight < 0 && !this.labels && !this.repeatable?.fields.some(isNumber);
  }

  private readEdge(row: Row, source: string, target: string): void {
    const { builder, columns } = this;
    if (!this.options.columns) this.checkWidth(row);
    builder.addEdge(this.vertex(source), this.vertex(target));
    if (builder.listedEdges === 1) this.takesPairs = this.isPlainPairs();
    const hasWeight =
      columns.weight >= 0 ? row.fields[columns.weight] : row.fields[2]?.includes("'weight':");
    if (hasWeight) builder.dropped.weights++;
    if (columns.type >= 0 && /^directed$/i.test(row.fields[columns.type] ?? '')) {
      builder.dropped.directions++;
    }
  }

  private vertex(label: string): number {
    return this.labels ? declared(this.builder, label) : this.builder.vertex(label);
  }

  /** Rows of uneven width are a cut file, an adjacency list, or names that hold the delimiter. */
  private checkWidth(row: Row): void {
    const model = (this.model ??= this.heading.header ?? row);
    const width = row.fields.length;
    if (
      width === model.fields.length ||
      (width >= filled(model) && filled(row) <= model.fields.length)
    ) {
      return;
    }
    throw new InputError(
      `this row has ${width} fields and line ${model.line} has ${model.fields.length}; ` +
        `if the file is whole and has one edge a row, ${GIVE_COLUMNS}`,
    );
  }
}
