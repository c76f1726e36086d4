/**
 * The rule for a file that does not name its format. Such a file can be laid out in several ways,
 * and each is tried on the whole of it. A layout that the file clearly bears out is taken. Failing
 * that, each row is an edge, and the warning or the error names every layout that is possible too.
 */
import { InputError } from '../../../src/input-error';
import { withGuesses, type Reading } from '../../../src/graph/labelled-graph';
import type { Format, ReadOptions } from '../options';
import type { Table } from '../table/rows';

/** A file, which is split into a table only if a layout asks for that. */
export interface PlainText {
  readonly text: string;
  readonly options: ReadOptions;
  table(): Table;
}

/** A reading that the whole file allows. It is clear if a list of edges would hardly fit by chance. */
export interface Fit {
  readonly reading: Reading;
  readonly isClear: boolean;
}

export interface FileLayout<Input> {
  readonly format: Format;
  /** What the layout is called in a message. */
  readonly description: string;
  /** Reads the input in this layout, or says why not. */
  read(input: Input): Reading;
  /** Gives up early on a long list of edges, so that trying costs next to nothing. */
  fit(input: Input): Fit | undefined;
}

/** The format that the user gave, and the one that the file's name suggests. */
export interface Hints {
  readonly given?: Format;
  readonly named?: Format;
}

export function readByLayout<Input>(
  input: Input,
  layouts: readonly FileLayout<Input>[],
  readEdges: () => Reading,
  { given, named }: Hints,
): Reading {
  const asked = layouts.find(({ format }) => format === given);
  if (asked) return asked.read(input);
  const rivals: string[] = [];
  for (const layout of layouts) {
    const fit = layout.fit(input);
    if (fit && (fit.isClear || layout.format === named)) return fit.reading;
    if (fit) rivals.push(`if this is ${layout.description}, give --format ${layout.format}`);
  }
  try {
    return withGuesses(
      readEdges(),
      rivals.length > 0 && `took each row for an edge (${rivals.join('; ')})`,
    );
  } catch (error) {
    if (error instanceof InputError) error.message = [error.message, ...rivals].join('; ');
    throw error;
  }
}

/** The result of a reader, or nothing if it refuses the input. */
export function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
