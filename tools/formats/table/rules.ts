/**
 * This file removes the horizontal rules of a table of edges, and the bars at its sides. Rules are
 * the lines with which Markdown and many programs draw a table, such as "|---|:-:|" and "+===+".
 *
 * A candidate is a line that has only the characters of a rule, and a *stroke*, such as "--", after
 * its first character. Its cells are its parts between spaces, commas, semicolons and bars. A
 * candidate with exactly two cells could also be an edge between two vertices with such names. The
 * first of these items that applies to it decides:
 * - "|--|--|" and "--|--" are removed, since they have the bars of a table.
 * - A line is kept unless both cells are dashes (perhaps with colons at their ends) or both are
 *   equals signs, and both start with the same character. So "-- ==" and ":--- ---:" are kept.
 * - A line is kept if one of its cells is a name in another row.
 * - "--,--" is kept, since it has a delimiter and a cell of at most two characters.
 * - "---,---" and "-- --" are removed with a warning, and "--- ---" is removed with none.
 */
import { lineAt, OPENING_LENGTH } from '../lines';

/** What every rule contains: "--", "==", ":-", or a single dash between bars. */
const STROKE = /--|==|:-|\| ?- ?\|/.source;

/**
 * A line with a stroke and only the characters of a rule. These include commas, semicolons and
 * tabs, since a rule keeps the delimiters of its table, as in "---,---".
 */
const CANDIDATE = new RegExp(`^[ \\t]*[-|+=:](?=.*(${STROKE}))[-|+=:,; \\t]*$`, 'gm');

/** A rule that cannot be an edge: one with two bars, or Markdown's "---|:-:". */
const RULE_WITH_BARS = /\|.*\||^\s*:?-+:? *\| *:?-+:?\s*$/;

/** A line with a word, above a rule that has both a bar and a dash. */
const MARKDOWN_HEADER = /^.*\w.*\n\s*(?=.*\|)(?=.*-)[-|+: ]+$/m;

type Result = { textWithoutRules: string; lineAboveRule?: number; warning?: string };

/**
 * With `keepsPossibleEdges`, only the rules that cannot be edges are removed. The flag
 * `--no-comments` sets it, since that flag says that every line which could be an edge is one. The
 * result has these fields:
 * - `textWithoutRules` has a blank line for each rule. If there was a rule, the bars at the sides
 *   of the rows are removed too.
 * - `lineAboveRule` is the number of the line that holds a Markdown header, if there is one.
 * - `warning` names the first line that was removed although it may well be an edge.
 */
export function withoutRules(
  text: string,
  { keepsPossibleEdges }: { keepsPossibleEdges: boolean },
): Result {
  const opening = text.slice(0, OPENING_LENGTH);
  if (opening.search(CANDIDATE) < 0) return { textWithoutRules: text };
  // The cells of the other rows at the start of the text are the known names.
  const otherRows = opening.replace(CANDIDATE, (line) => (mayBeRule(line) ? '' : line));
  const names = new Set(cellsOf(otherRows));
  let warning: string | undefined;
  const erased = text.replace(CANDIDATE, (line, _, offset: number) => {
    const cells = cellsOf(line);
    if (cells.length !== 2 || RULE_WITH_BARS.test(line)) return '';
    // The two cells of a rule open with the same character.
    const isEdge =
      !mayBeRule(line) || cells[0][0] !== cells[1][0] || cells.some((cell) => names.has(cell));
    // Two features suggest an edge: a delimiter, and a cell of at most two characters. A line with
    // both is kept, a line with one is removed with a warning, and a line with neither is just
    // removed.
    const isDelimited = /[,;\t]/.test(line);
    const areLong = cells.every(({ length }) => length > 2);
    if (isEdge || keepsPossibleEdges || (isDelimited && !areLong)) return line;
    if (isDelimited || !areLong) {
      warning ??= `took line ${lineAt(text, offset)} for the rule of a table (else give --no-comments)`;
    }
    return '';
  });
  if (erased === text) return { textWithoutRules: text };
  const header = opening.search(MARKDOWN_HEADER);
  // This turns "| a | b |" into " a | b ".
  const textWithoutRules = erased.replace(/^[ \t]*\|(.*)\|[ \t]*$/gm, '$1');
  return {
    textWithoutRules,
    lineAboveRule: header < 0 ? undefined : lineAt(text, header),
    warning,
  };
}

function cellsOf(text: string): string[] {
  return text.match(/[^\s,;|]+/g) ?? [];
}

/** Whether a candidate may be a rule. With two cells, each must look like "---", ":-:" or "==". */
function mayBeRule(line: string): boolean {
  const cells = cellsOf(line);
  return cells.length !== 2 || cells.every((cell) => /^(:?-+:?|=+)$/.test(cell));
}
