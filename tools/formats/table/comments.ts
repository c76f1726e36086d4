/**
 * This file decides which lines of a table of edges are comments. A line that opens with one of the
 * marks "#", "%" and "//" is normally one. But the name of a vertex can start with such a mark too,
 * as in the edge "#cats dogs". So each uncertain decision is recorded, for a warning that suggests
 * the flag `--no-comments`.
 */
import { isNumber, plainFields, wordsOf, type Row } from '../fields';
import { COMMENT, LineError, SAMPLE_SIZE, type Line } from '../lines';
import type { Warning } from '../parsed-graph';
import { namedEnds } from './column-names';

/** The uncertain decisions. They are added as the lines of the table are read. */
export interface CommentDoubts {
  /**
   * The first few lines whose comment was skipped but could be part of an edge, by line number.
   * Several are kept because a reader warns only of one that resembles its other rows.
   */
  readonly skippedRows: Map<number, Row>;
  /** The warning about the first line that was kept as an edge but could be a comment. */
  keptLineWarning?: Warning;
}

/** How the fields of a table are separated, if not by white space. */
export interface Delimiting {
  readonly delimiter: string;
  /** Whether a flag, the extension or a header shows that the text is a delimited table. */
  readonly isCertain: boolean;
}

/** A line such as `#a b`, which opens with a comment mark that has no space after it. */
const MARK_ON_FIRST_WORD = /^\s*(#|%|\/\/)[^\s#%/]/;
/** A line such as `a #b`, which opens with a name, and has a later word that starts with "#". */
const MARK_ON_LATER_WORD = /^\s*[^\s#%/][^#]*\s#[^\s#]/;
/** A line such as `# a,b`, which opens with a comment mark that is a word by itself. */
const MARK_ALONE = /^\s*(#+|%+|\/\/)(\s|$)/;

/**
 * Whether a whole line is a comment, in a table whose fields are separated by white space. Both
 * "#a b", which is one, and "a #b", which only ends in one, are recorded as doubts.
 */
export function isSpacedComment({ line, text }: Line, doubts: CommentDoubts): boolean {
  const mayHoldName = MARK_ON_FIRST_WORD.test(text) || MARK_ON_LATER_WORD.test(text);
  if (mayHoldName && hasRoom(doubts)) {
    // Attributes such as {'weight': 2} are emptied, so that they count as one field.
    doubts.skippedRows.set(line, { line, fields: wordsOf(text.replace(/\{.*\}/, '{}')) });
  }
  return COMMENT.test(text);
}

/**
 * Whether a line is a comment, in a table with a delimiter. With commas the results are these:
 *
 *     #source,target    No, it is a header.
 *     #note             Yes, since an edge would have a comma.
 *     # cats, dogs      Yes.
 *     # a,b             Yes, with a doubt, since a vertex could be called "# a".
 *     #a,b              No, with a doubt. This throws unless the table is certainly delimited.
 *     #cats, dogs       This throws, so that the user decides.
 */
export function isDelimitedComment(
  { line, text }: Line,
  { delimiter, isCertain }: Delimiting,
  doubts: CommentDoubts,
): boolean {
  if (!COMMENT.test(text) || isHeader(text, delimiter)) return false;
  if (!text.includes(delimiter)) return true;
  // Quoted text may hold the delimiter. It becomes "x", since only the form of the fields matters.
  const masked = text.replace(/"[^"]*"/g, 'x');
  const fields = plainFields(masked, delimiter);
  const isSentence = masked.includes(`${delimiter} `);
  if (MARK_ALONE.test(text)) {
    if (!isSentence && hasRoom(doubts)) doubts.skippedRows.set(line, { line, fields });
    return true;
  }
  const advice = 'put a space after the comment mark, or give --no-comments';
  if (!isCertain || isSentence) {
    throw new LineError(line, `this could be a comment or an edge; ${advice}`);
  }
  doubts.keptLineWarning ||= `took line ${line} for an edge, though it could be a comment (${advice})`;
  return false;
}

/** Whether the first 100 fields include column names such as "source" and "target". */
function isHeader(text: string, delimiter: string): boolean {
  return namedEnds(text.split(delimiter, 100)) !== undefined;
}

/** The number of recorded rows is limited, to save memory. */
function hasRoom({ skippedRows }: CommentDoubts): boolean {
  return skippedRows.size < SAMPLE_SIZE;
}

/** Warns of the first skipped row that resembles `edge`, which is a row that was read. */
export function skippedEdgeWarning({ skippedRows }: CommentDoubts, edge: Row): Warning {
  return commentWarning([...skippedRows.values()].find((row) => resembles(row, edge))?.line);
}

/** "#a 2" resembles the edge "1 2". The rows "#a b", "#a 2 3" and "#source target" do not. */
function resembles({ fields }: Row, edge: Row): boolean {
  if (fields.length !== edge.fields.length) return false;
  if (isNumber(edge.fields[1] ?? '') && !isNumber(fields[1])) return false;
  return namedEnds(fields) === undefined;
}

/** Warns that a word on this line was skipped. If it is a vertex, `--no-comments` keeps it. */
export function commentWarning(line: number | undefined): Warning {
  if (line === undefined) return undefined;
  return `took a word on line ${line} for a comment (else give --no-comments)`;
}
