/**
 * This file removes the horizontal rules of a table of edges, and the bars at its sides. Rules are
 * the lines with which Markdown and many programs draw a table.
 *
 * A line of two runs of dashes could also be an edge between two vertices with such names. It is
 * kept if another row has one of the runs as a name, if the runs are short and have a delimiter
 * between them, or if the user gave `--no-comments`. Otherwise it is removed. A warning is then
 * given, unless the line is two long runs with spaces between them.
 */
import { lineAt, OPENING_LENGTH } from '../lines';

/** A line that only draws a table, such as "|---|:-:|", "+===+" or "----  ----". */
const RULE = /^[ \t]*[-|+=:](?=.*(--|==|:-|\| ?- ?\|))[-|+=:,; \t]*$/gm;

/** A rule that cannot be an edge: one with two bars, or Markdown's "---|:-:". */
const RULE_WITH_BARS = /\|.*\||^\s*:?-+:? *\| *:?-+:?\s*$/;

/** A line with a word, above a rule that has both a bar and a dash. */
const MARKDOWN_HEADER = /^.*\w.*\n\s*(?=.*\|)(?=.*-)[-|+: ]+$/m;

/** The whole text, in which each rule is now a blank line, and the line of a Markdown header. */
type Result = { whole: string; lineAboveRule?: number; warning?: string };

/** `hasComments` is false if the user gave `--no-comments`. */
export function withoutRules(text: string, hasComments: boolean): Result {
  const opening = text.slice(0, OPENING_LENGTH);
  if (opening.search(RULE) < 0) return { whole: text };
  const names = new Set(cellsOf(opening.replace(RULE, (line) => (mayBeRule(line) ? '' : line))));
  let warning: string | undefined;
  const erased = text.replace(RULE, (line, _, offset: number) => {
    const cells = cellsOf(line);
    if (cells.length !== 2 || RULE_WITH_BARS.test(line)) return '';
    // The two runs of a rule open with the same character.
    const isEdge =
      !mayBeRule(line) || cells[0][0] !== cells[1][0] || cells.some((cell) => names.has(cell));
    const isDelimited = /[,;\t]/.test(line);
    const areLong = cells.every(({ length }) => length > 2);
    if (isEdge || !hasComments || (isDelimited && !areLong)) return line;
    if (isDelimited || !areLong) {
      warning ??= `took line ${lineAt(text, offset)} for the rule of a table (else give --no-comments)`;
    }
    return '';
  });
  if (erased === text) return { whole: text };
  const header = opening.search(MARKDOWN_HEADER);
  // This turns "| a | b |" into " a | b ".
  const whole = erased.replace(/^[ \t]*\|(.*)\|[ \t]*$/gm, '$1');
  return { whole, lineAboveRule: header < 0 ? undefined : lineAt(text, header), warning };
}

function cellsOf(text: string): string[] {
  return text.match(/[^\s,;|]+/g) ?? [];
}

/** A line of two cells can be a rule only if each is a plain run, such as "---", ":-:" or "==". */
function mayBeRule(line: string): boolean {
  const cells = cellsOf(line);
  return cells.length !== 2 || cells.every((cell) => /^(:?-+:?|=+)$/.test(cell));
}
