/**
 * Writes the block of Markdown that presents one claim, a mathematical statement that the project
 * checks. These blocks appear in docs/paper, which explains the paper that the project implements.
 * A block links to a picture, to the code that the claim is about, to its checker (the code that
 * tests it), and to its proofs.
 */
import { PROOFS } from '../../properties/case-analysis/registry';
import type { Claim } from '../../properties/claims/claim';
import { CLAIMS_WITHOUT_THEOREM, theoremFor } from '../../tools/prove/theorems';
import { checkerPath } from '../../tools/runner/report/checker-sources';
import { excerptOf } from './excerpts';
import { codeLink, filesUnder, linkFrom, pictureFile, read } from './files';
import { escaped, type Block } from './markdown';
import { typeset } from './typeset';

/**
 * Writes the statement, the reason why it holds, and the links, as a quotation. The `words` of the
 * block are `ID PICTURE FILE#SYMBOL…`.
 */
export function claimBlock({ id, where, statement, why }: Claim, { page, words }: Block): string {
  const [, picture, ...references] = words;
  if (references.length === 0) throw new Error(`${page}: ${id} needs a picture and some code`);
  const checker = checkerPath(id);
  if (checker === undefined) throw new Error(`no file in properties/claims is named ${id}.ts`);
  const code = references.map(excerptOf).map(({ symbol, file }) => codeLink(page, symbol, file));
  const links = [
    `[Picture](${linkFrom(page, pictureFile(picture))})`,
    `Code: ${code.join(', ')}`,
    `Checker: ${codeLink(page, id, checker)}`,
    ...proofByCases(id, page),
    ...proofInCoq(id, page),
  ];
  return [
    `> **${escaped(where)}.** ${typeset(statement)}`,
    `> _Why._ ${typeset(why)}`,
    `> ${links.join(' ·\n> ')}`,
  ].join('\n>\n');
}

/** A link to the program that proves the claim by checking finitely many cases, if there is one. */
function proofByCases(id: string, page: string): string[] {
  const proof = PROOFS.find(({ claim }) => claim === id);
  if (proof === undefined) return [];
  // The file of a proof names its claim, or imports it.
  const file = fileWith('properties/case-analysis', [`claim: '${id}'`, `/${id}'`]);
  return [`[${proof.label.replace('proved', 'Proof')}](${linkFrom(page, file)})`];
}

/** Links to the claim's statement and proof in the proof assistant Coq, if it has them. */
function proofInCoq(id: string, page: string): string[] {
  if (CLAIMS_WITHOUT_THEOREM.includes(id)) return [];
  const theorem = theoremFor(id);
  const link = (text: string, keyword: string, name: string): string => {
    const file = fileWith('properties/coq', [`${keyword} ${name} `]);
    return `[${text}](${linkFrom(page, file)}#${name})`;
  };
  const statement = link('statement', 'Definition', `${theorem}_statement`);
  return [`Coq: ${statement}, ${link('proof', 'Theorem', theorem)}`];
}

/**
 * Finds the file under `folder` that contains one of `texts`, ignoring tests. It throws unless
 * there is exactly one such file.
 */
function fileWith(folder: string, texts: readonly string[]): string {
  const files = filesUnder(folder)
    .filter((file) => !/\.(test|fixtures)\./.test(file))
    .filter((file) => texts.some((text) => read(file).includes(text)));
  if (files.length === 1) return files[0];
  throw new Error(`${files.length} files in ${folder} have ${texts.join(' or ').trim()}`);
}
