/**
 * This file chooses the layout of a plain-text file. A layout is a way to write a graph, such as
 * adjacency lists or a matrix, that no keyword in the file identifies. An edge list is a table with
 * one edge in each row.
 *
 * A layout that the user gave with `--format` is always used. Otherwise the layouts are tried in
 * order. A layout fits if the file could be written in it, and it fits clearly if an edge list
 * would be very unlikely to look like that. We use the first layout that either fits clearly, or
 * fits and matches the extension. If there is none, the file is read as an edge list, and the
 * warning or the error names the flag of each layout that fits.
 */
import { InputError } from '../../../src/input-error';
import type { Rows } from '../fields';
import { tryRead } from '../lines';
import type { Format, ReadOptions } from '../options';
import { withWarnings, type ParsedGraph } from '../parsed-graph';
import type { Table } from '../table/rows';

/** A file to be read. It is split into rows and fields when `table` is first used. */
export interface PlainText {
  readonly text: string;
  readonly options: ReadOptions;
  readonly table: Table;
}

/** The input of a layout that needs only rows, which may also come from lists in brackets. */
export type HasRows = { readonly table: Rows };

/** The result of trying a layout on a file that could be in that layout. */
export interface Fit {
  /** The graph. If it is absent and the layout is chosen, `read` gives the graph or the error. */
  readonly parsed?: ParsedGraph;
  /** Whether an edge list would be very unlikely to fit this layout by chance. */
  readonly isClear: boolean;
}

/**
 * The module of each layout exports `read` and `fit`, and the code that imports it adds `format`
 * and `name`.
 */
export interface Layout<Input = PlainText> {
  readonly format: Format;
  /** What the layout is called in a message. */
  readonly name: string;
  /** Reads the input in this layout, or throws an `InputError`. */
  read(input: Input): ParsedGraph;
  /**
   * Tries this layout, and returns undefined if it does not fit. It must fail quickly on a long
   * edge list.
   */
  fit(input: Input): Fit | undefined;
}

interface Hints {
  /** The format that the user gave with `--format`. */
  readonly given?: Format;
  /** The format that was given, or else the one that the extension or the first lines suggest. */
  readonly expected?: Format;
  /** Whether the file must be read as an edge list. A clear fit then only causes a warning. */
  readonly isEdgeList?: boolean;
}

/** Reads the input in the layout that the rules above choose, and otherwise with `readEdges`. */
export function readByLayout<Input>(
  input: Input,
  layouts: readonly Layout<Input>[],
  readEdges: () => ParsedGraph,
  { given, expected, isEdgeList }: Hints,
): ParsedGraph {
  const asked = layouts.find(({ format }) => format === given);
  if (asked) return asked.read(input);
  const suggestions: string[] = [];
  for (const layout of layouts) {
    // An error from another layout is no reason to refuse a file that must be an edge list.
    const fit = isEdgeList ? tryRead(() => layout.fit(input)) : layout.fit(input);
    if (!fit || (isEdgeList && !fit.isClear)) continue;
    const isChosen = !isEdgeList && (fit.isClear || layout.format === expected);
    if (isChosen) return fit.parsed ?? layout.read(input);
    suggestions.push(`if this is ${layout.name}, give --format ${layout.format}`);
  }
  try {
    const warning =
      suggestions.length > 0 && `took each row for an edge (${suggestions.join('; ')})`;
    return withWarnings(readEdges(), warning);
  } catch (error) {
    if (error instanceof InputError) error.message = [error.message, ...suggestions].join('; ');
    throw error;
  }
}
