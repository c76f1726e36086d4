/**
 * This file warns of vertex names that may have been misread in a table with one edge in each row.
 * A `Warning` is a message, or false or undefined if there is none. In a message, "else give X"
 * means that the flag X gives the other reading, and "give X if so" that X confirms this one.
 */
import { isNumber, type Row } from '../fields';
import { lineAt, quoted } from '../lines';
import type { Warning } from '../parsed-graph';
import type { Table } from './rows';

/** A name in brackets that holds a comma, such as "(0, 1)". */
const TUPLE = /^[[({].*,.*[\])}]$/;
/** A name such as "[0", which may be what is left of a list that was cut short. */
const UNCLOSED_BRACKET = /^[[({][^\])}]*$/;
/** A name such as "1->2" or "1 -- 2". */
const WHOLE_EDGE = /^\w+ ?(->|--) ?\w+:?$/;

/** Warns if the first name in the first row could be part of another notation. */
export function firstNameWarning({ fields: [first, second, ...rest] }: Row): Warning {
  const took = `took ${quoted(first)} for a vertex`;
  // The library NetworkX writes one edge of a grid as "(0, 1) (1, 2)", but a person means two.
  if (rest.length === 0 && TUPLE.test(first)) return `${took} (else give --format pairs)`;
  if (UNCLOSED_BRACKET.test(first)) return `${took} (give --columns 1,2 if so)`;
  // "1->2 5" and "1 -> 2, 5" are more likely an edge and its weight.
  if (!WHOLE_EDGE.test(first) || !isNumber(second ?? '')) return undefined;
  const advice = first.includes(' ') ? 'give --delimiter space' : 'put spaces around the arrow';
  return `${took} (give --columns 1,2 if so, else ${advice})`;
}

/** A space outside ASCII, such as the no-break space U+00A0. */
const UNUSUAL_SPACE = /[\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/.source;
/** A character that is neither a delimiter nor white space. */
const NAME_CHARACTER = /[^,;|\s]/.source;
/** Both of these are tested just after an unusual space, and look at one of its two sides. */
const NO_NAME_AFTER = `(?!${NAME_CHARACTER})`;
const NO_NAME_BEFORE = `(?<!${NAME_CHARACTER}${UNUSUAL_SPACE})`;
/** An unusual space that is not inside a name, and so is trimmed from a delimited field. */
const TRIMMED_SPACE = `${UNUSUAL_SPACE}(${NO_NAME_AFTER}|${NO_NAME_BEFORE})`;

/** Warns of the first unusual space that separated two fields or was trimmed from one. */
export function unusualSpaceWarning(text: string, { isSpaceSeparated }: Table): Warning {
  const offset = text.search(isSpaceSeparated ? UNUSUAL_SPACE : TRIMMED_SPACE);
  if (offset < 0) return undefined;
  const code = text.charCodeAt(offset).toString(16).toUpperCase().padStart(4, '0');
  return `took U+${code} on line ${lineAt(text, offset)} for a plain space`;
}
