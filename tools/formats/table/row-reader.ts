/**
 * Turns the rows of a table into edges, once its heading (the title and header) and the columns of
 * the two ends are known.
 */
import { InputError } from '../../../src/input-error';
import { declared } from '../declared-graph';
import { GraphBuilder } from '../../../src/graph/labelled-graph';
import { isNumber, quoted } from '../lines';
import type { ReadOptions } from '../options';
import { findColumns, giveColumns, type Columns } from './columns';
import { isSameRow, type Heading } from './heading';
import { filled, type Row } from './rows';

export class RowReader {
  readonly builder = new GraphBuilder();
  readonly columns: Columns;
  /** Punctuation that follows the second end in each row, as in "1 -> 2: 5", and is removed. */
  readonly closingMark?: string;
  /** The first row that repeats the header, and so was skipped. */
  private repeat?: Row;
  /**
   * The header, which is repeated further down if files were concatenated. It is undefined if the
   * header and the edges both consist of numbers.
   */
  private readonly repeatable?: Row;
  /** The first edge, whose width the others must share. */
  private model?: Row;
  /** Whether the first edge showed that `takePair` may read rows of two numbers. */
  private takesPairs = false;

  /** `labels` holds the vertices, where the file declares them. */
  constructor(
    private readonly heading: Heading,
    private readonly options: ReadOptions,
    { isEdgeList, isSpaced }: { isEdgeList: boolean; isSpaced: boolean },
    private readonly labels?: readonly string[],
  ) {
    this.columns = findColumns(heading, options, isEdgeList);
    const isGuessed = isSpaced && !options.columns && !options.format;
    this.closingMark = isGuessed ? closingMarkOf(heading.body, this.columns) : undefined;
    const isLikeEdge = [heading.header, heading.body[0]].every((row) =>
      row?.fields.every(isNumber),
    );
    this.repeatable = isLikeEdge ? undefined : heading.header;
    labels?.forEach((label) => this.builder.vertex(label));
  }

  read(row: Row, hasComment: boolean): void {
    const { body } = this.heading;
    if (row.line < body[0].line) return;
    if (this.repeatable && isSameRow(this.repeatable, row)) {
      this.repeat ??= row;
      return;
    }
    const source = row.fields[this.columns.ends[0]];
    const end = row.fields[this.columns.ends[1]];
    const target = this.closingMark && end?.endsWith(this.closingMark) ? end.slice(0, -1) : end;
    if (source && target) this.readEdge(row, source, target);
    else if (this.options.isolated && (source || target)) this.vertex(source || target);
    else {
      throw new InputError(
        `an edge needs two ends, and ${quoted(row.fields.join(' '))} lacks one; ` +
          'the file may be cut, or give --isolated if such a row declares a vertex' +
          (/^\w+-\w+$/.test(row.fields.join()) ? ', or --format dashes if it is an edge' : '') +
          (hasComment ? ', or --no-comments if a name starts with "#"' : ''),
      );
    }
  }

  /** Call after the last row. A row that repeats the header is an edge if it names a known vertex. */
  finish(): void {
    const ends = this.columns.ends.map((column) => this.repeat?.fields[column] ?? '');
    if (
      this.repeat &&
      ends.every(Boolean) &&
      ends.some((name) => this.builder.find(name) !== undefined)
    ) {
      this.readEdge(this.repeat, ends[0], ends[1]);
    }
  }

  /**
   * The fast path for a row of two plain numbers. It returns false if `read` must handle the row.
   */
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

  /**
   * Refuses a row of another width than the first. The file is then cut short, or is an adjacency
   * list, or has a name that contains the delimiter.
   */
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
        `the file may be cut; ${giveColumns(this.columns.ends)}`,
    );
  }
}

/**
 * The colon, semicolon or comma that ends the second end in every row, except perhaps the last.
 * It counts as punctuation only if the names before it are numbers or also occur as first ends.
 */
function closingMarkOf(body: readonly Row[], { ends }: Columns): string | undefined {
  const [sources, targets] = ends.map((column) => body.map(({ fields }) => fields[column] ?? ''));
  const mark = /.([:;,])$/.exec(targets[0])?.[1];
  if (!mark || sources.some((name) => name.endsWith(mark))) return undefined;
  const names = targets.map((name) => name.slice(0, -1));
  const areVertices =
    ends[1] === 2 || isNumber(names[0]) || names.some((name) => sources.includes(name));
  return areVertices && targets.slice(0, -1).every((name) => name.endsWith(mark))
    ? mark
    : undefined;
}
