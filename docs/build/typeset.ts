/**
 * Finds the formulas in the plain text of a claim or finding, such as "9|Q| ≤ 13|Q*|", and turns
 * them into TeX. A word counts as mathematics if it consists entirely of the pieces listed in
 * `PIECE`, and consecutive such words form one formula.
 *
 * A claim is a mathematical statement that the project checks, and a finding is a flaw in the text
 * of the paper that the project implements.
 */
import { escaped } from './markdown';

/**
 * A letter that names something, with its index, star or prime: Q1*, w2, Pu, G′. The capitals are
 * those that the claims and findings use as names, so the English words "A" and "I" stay text.
 */
const NAME = String.raw`(?:P[uv]|[uw][ij]|[EGMOPQSTUV]\d?[*′]?|[b-z]\d?)(?![\p{L}’'])`;
/** Vertices along a path, as in a–b–c. Anywhere else, "a" is taken to be the English article. */
const PATH = String.raw`[a-z][\dij]?(?:–[a-z][\dij]?)+(?!\p{L})`;
/** The functions, such as iso(G), and the product nm. */
const WORD = 'nm|min|iso|excess';
const NUMBER = String.raw`\d+(?:/\d+)?`;
const SIGN = '[|()⌊⌋⌈⌉Σ/²³,+−=≤≥∪×]';
/** One piece of a word. With the flags g and y, it matches piece after piece from the start. */
const PIECE = new RegExp([PATH, NAME, WORD, NUMBER, SIGN].join('|'), 'guy');
const FINAL_PUNCTUATION = /[.,;:]$/;
const OPERATOR = /^[+−=≤≥∪×]$/;

const TEX: Readonly<Record<string, string>> = {
  '≤': '\\le',
  '≥': '\\ge',
  '∪': '\\cup',
  Σ: '\\sum',
  '×': '\\times',
  '−': '-',
  '–': '{-}',
  '′': "'",
  '*': '^*',
  '²': '^2',
  '³': '^3',
  '⌊': '\\lfloor ',
  '⌋': '\\rfloor',
  '⌈': '\\lceil ',
  '⌉': '\\rceil',
};

/** Plain text as Markdown, with each formula between $` and `$. A lone number stays text. */
export function typeset(text: string): string {
  const parts: string[] = [];
  let formula: string[] = [];
  const endFormula = (): void => {
    if (formula.length > 0) parts.push(toTex(formula.join(' ')));
    formula = [];
  };
  for (const word of text.split(' ')) {
    if (!isMathematics(word.replace(FINAL_PUNCTUATION, ''))) {
      endFormula();
      parts.push(escaped(word));
      continue;
    }
    formula.push(word);
    if (FINAL_PUNCTUATION.test(word) && isBalanced(formula.join(''))) endFormula();
  }
  endFormula();
  return parts.join(' ');
}

function isMathematics(word: string): boolean {
  // T1 to T4 (the names of four improvement steps) and the item number (i) are ordinary text.
  if (/^(T[1-4]|\(i\))$/.test(word)) return false;
  return word !== '' && word.replace(PIECE, '') === '';
}

function isBalanced(text: string): boolean {
  return text.split('(').length === text.split(')').length;
}

/**
 * Converts consecutive mathematical words to one TeX formula, with any final punctuation outside
 * it. They stay text if they have no letter or operator, or if their parentheses do not balance.
 */
function toTex(text: string): string {
  const formula = text.replace(FINAL_PUNCTUATION, '');
  const isFormula =
    /\p{L}/u.test(formula) || formula.split(' ').some((each) => OPERATOR.test(each));
  if (!isFormula || !isBalanced(formula)) return escaped(text);
  const tex = formula
    // An index becomes a subscript, as in Q1, Pu and wi.
    .replace(/(?<=[A-Za-z])(\d)|(?<=P)([uv])|(?<=[uw])([ij])/g, '_$&')
    // A coefficient becomes a fraction, as in "13/9 |Q*|".
    .replace(/(\d+)\/(\d+) (?=\|)/g, '\\frac{$1}{$2}')
    .replace(/min|iso|excess/g, (name) => (name === 'min' ? '\\min' : `\\mathrm{${name}}`))
    .replace(/[^\w\s]/gu, (sign) => TEX[sign] ?? sign);
  return `$\`${tex}\`$${text.slice(formula.length)}`;
}
