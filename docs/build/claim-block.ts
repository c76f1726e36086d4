/**
 * Writes the framed block in which the annotated paper presents a claim, one of the statements that
 * the project checks. The block links to a picture, the code, the checker and the proofs.
 */
import { checkerPath } from '../../tools/runner/report/checker-sources';
import { CLAIMS_WITHOUT_THEOREM, theoremFor } from '../../tools/prove/theorems';
import type { Claim } from '../../properties/claims/claim';
import { PROOFS } from '../../properties/case-analysis/registry';
import { excerptOf } from './excerpts';
import { codeLink, filesUnder, linkFrom, pictureFile, read } from './files';
import { escaped, type Block } from './markdown';
import { typeset } from './typeset';

/** `claim ID PICTURE FILE#SYMBOL…`: the statement, its reason, and where to see more. */
export function claimBlock(
  { id, where, statement, why }: Claim,
  block: Block,
  root: string,
): string {
  const { page } = block;
  const [, picture, ...references] = block.words;
  if (references.length === 0) throw new Error(`${page}: ${id} needs a picture and some code`);
  const checker = checkerPath(id, root);
  if (checker === undefined) throw new Error(`no file in properties/claims is named ${id}.ts`);
  const code = references
    .map((reference) => excerptOf(root, reference))
    .map(({ symbol, file }) => codeLink(page, symbol, file));
  const links = [
    `[Picture](${linkFrom(page, pictureFile(picture))})`,
    `Code: ${code.join(', ')}`,
    `Checker: ${codeLink(page, id, checker)}`,
    ...proofByCases(id, page, root),
    ...proofInCoq(id, page, root),
  ];
  return [
    `**${escaped(where)}.** ${typeset(statement)}`,
    '',
    `_Why._ ${typeset(why)}`,
    '',
    links.join(' ·\n> '),
  ]
    .map((line) => `> ${line}`)
    .join('\n');
}

function proofByCases(id: string, page: string, root: string): string[] {
  const proof = PROOFS.find(({ claim }) => claim === id);
  if (proof === undefined) return [];
  // The file of a proof names its claim, or imports it.
  const file = fileWith(root, 'properties/case-analysis', [`claim: '${id}'`, `/${id}'`]);
  return [`[${proof.label.replace('proved', 'Proof')}](${linkFrom(page, file)})`];
}

function proofInCoq(id: string, page: string, root: string): string[] {
  if (CLAIMS_WITHOUT_THEOREM.includes(id)) return [];
  const theorem = theoremFor(id);
  const link = (text: string, keyword: string, name: string): string => {
    const file = fileWith(root, 'properties/coq', [`${keyword} ${name} `]);
    return `[${text}](${linkFrom(page, file)}#${name})`;
  };
  const statement = link('statement', 'Definition', `${theorem}_statement`);
  return [`Coq: ${statement}, ${link('proof', 'Theorem', theorem)}`];
}

/** The one file of a folder, tests apart, that has any of some texts. */
function fileWith(root: string, folder: string, texts: readonly string[]): string {
  const files = filesUnder(root, folder)
    .filter((file) => !/\.(test|fixtures)\./.test(file))
    .filter((file) => texts.some((text) => read(root, file).includes(text)));
  if (files.length === 1) return files[0];
  throw new Error(`${files.length} files in ${folder} have ${texts.join(' or ').trim()}`);
}
