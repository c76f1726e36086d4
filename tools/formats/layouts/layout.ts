/**
 * This file chooses the layout of a plain-text file. A layout is a way to write a graph, such as
 * adjacency lists or a matrix, that no keyword in the file identifies. A `Reading` is the graph
 * that was read, with any warnings for the user.
 *
 * Each layout is tried on the file. A layout fits if the file could be written in it, and it fits
 * clearly if an edge list would be very unlikely to look like that. The first clear fit is used. If
 * there is none, the file is read as an edge list, and the warning or the error names the flag of
 * each layout that fits.
 *
 * An edge list is a table with one edge in each row.
 */
import { withGuesses, type Reading } from '../../../src/graph/labelled-graph';
import { InputError } from '../../../src/input-error';
import { unlessRefused } from '../lines';
import type { Format, ReadOptions } from '../options';
import type { Table } from '../table/rows';

/** A file to be read. It is split into rows and fields when `table` is first used. */
export interface PlainText {
  readonly text: string;
  readonly options: ReadOptions;
  readonly table: Table;
}

/** The result of trying a layout on a file that could be in that layout. */
export interface Fit {
  /** The graph. If it is absent and the layout is chosen, `read` gives the graph or the error. */
  readonly reading?: Reading;
  /** Whether an edge list would be very unlikely to fit this layout by chance. */
  readonly isClear: boolean;
}

export interface FileLayout<Input> {
  readonly format: Format;
  /** What the layout is called in a message. */
  readonly description: string;
  /** Reads the input in this layout, or throws an `InputError`. */
  read(input: Input): Reading;
  /**
   * Tries this layout, and returns undefined if it does not fit. It must fail quickly on a long
   * edge list.
   */
  fit(input: Input): Fit | undefined;
}

export interface Hints {
  /** The format that the user gave with `--format`. */
  readonly given?: Format;
  /** The format that the file's extension suggests. */
  readonly named?: Format;
  /** Whether the file must be read as an edge list. A clear fit then only causes a warning. */
  readonly isEdgeList?: boolean;
}

/** Reads the input in the first layout that clearly fits it, and otherwise with `readEdges`. */
export function readByLayout<Input>(
  input: Input,
  layouts: readonly FileLayout<Input>[],
  readEdges: () => Reading,
  { given, named, isEdgeList }: Hints,
): Reading {
  const asked = layouts.find(({ format }) => format === given);
  if (asked) return asked.read(input);
  const suggestions: string[] = [];
  for (const layout of layouts) {
    const fit = isEdgeList ? unlessRefused(() => layout.fit(input)) : layout.fit(input);
    if (!fit || (isEdgeList && !fit.isClear)) continue;
    const isChosen = !isEdgeList && (fit.isClear || layout.format === named);
    if (isChosen) return fit.reading ?? layout.read(input);
    suggestions.push(`if this is ${layout.description}, give --format ${layout.format}`);
  }
  try {
    const guess = suggestions.length > 0 && `took each row for an edge (${suggestions.join('; ')})`;
    return withGuesses(readEdges(), guess);
  } catch (error) {
    if (error instanceof InputError) error.message = [error.message, ...suggestions].join('; ');
    throw error;
  }
}
