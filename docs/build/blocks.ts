/**
 * Writes the generated blocks of the docs. A block is whatever stands between the comments
 * `<!-- generated: KIND WORD… -->` and `<!-- end -->` in a Markdown file.
 *
 * | after `generated:`              | the block contains                                    |
 * | ------------------------------- | ----------------------------------------------------- |
 * | `claim ID PICTURE FILE#SYMBOL…` | a claim, with links to a picture, code and proofs     |
 * | `finding ID`                    | a flaw in the paper's text, with its grade and repair |
 * | `code FILE#SYMBOL…`             | declarations from the source, folded                  |
 * | `coq FILE NAME…`                | the paragraphs of a Coq file that define those names  |
 * | `tight-outputs`, `tight-optima` | the tables of the chapter on tightness                |
 * | `claim-index`                   | the list of all claims                                |
 *
 * A claim is a mathematical statement that the project checks, and a finding is a flaw in the text
 * of the paper that the project implements. The checker of either is the code that tests it. The
 * chapter on tightness shows that the paper's algorithm can reach its bound of 13/9 times the
 * optimum. "Folded" means inside a collapsed `details` element.
 *
 * For example, `claim claim-3 tight src/analysis/tokens.ts#total` presents the claim `claim-3`, and
 * links to docs/pictures/tight.svg and to the function `total`. In the `Block` that describes this
 * marker, `kind` is "claim" and `words` has the other three words.
 */
import { escapeUTF8 } from 'entities';
import { format, resolveConfig } from 'prettier';
import { PROOFS } from '../../properties/case-analysis/registry';
import { CLAIMS } from '../../properties/claims/registry';
import { withRunningTimeFinding, FINDINGS } from '../../properties/findings/registry';
import { CLAIMS_WITHOUT_THEOREM, theoremFor } from '../../tools/prove/theorems';
import { checkerPath } from '../../tools/runner/report/checker-sources';
import { coqExcerpts, excerptOf } from './excerpts';
import { codeLink, filesOfType, filesUnder, linkFrom, pictureFile, read } from './files';
import { blocksOf, escaped, type Block } from './markdown';
import { writeTightOptima, writeTightOutputs } from './tight-blocks';
import { typeset } from './typeset';

const WRITERS: Partial<Record<string, (block: Block) => string>> = {
  claim: writeClaim,
  finding: writeFinding,
  code: writeCode,
  coq: ({ words: [file, ...names] }) => codeFence('coq', coqExcerpts(file, names).join('\n\n')),
  'claim-index': writeClaimIndex,
  'tight-outputs': writeTightOutputs,
  'tight-optima': writeTightOptima,
};

/**
 * The up-to-date text of each page that has a generated block. It is formatted with Prettier, so
 * that formatting and refreshing do not undo each other.
 */
export async function freshPages(): Promise<Map<string, string>> {
  const fresh = new Map<string, string>();
  for (const page of filesOfType('.md')) {
    const blocks = blocksOf(page, read(page));
    if (blocks.length === 0) continue;
    const lines = read(page).split('\n');
    // Replace the blocks from the bottom up, so that the line numbers of the others stay valid.
    for (const block of blocks.reverse()) {
      const write = WRITERS[block.kind];
      if (write === undefined) throw new Error(`${page}: unknown kind of block: ${block.kind}`);
      lines.splice(block.opening + 1, block.closing - block.opening - 1, '', write(block), '');
    }
    const options = { ...(await resolveConfig(page)), filepath: page };
    fresh.set(page, await format(lines.join('\n'), options));
  }
  return fresh;
}

/** The blocks of all the Markdown files. */
export function allBlocks(): Block[] {
  return filesOfType('.md').flatMap((page) => blocksOf(page, read(page)));
}

/** The block that presents a claim or a finding. */
export function blockFor(blocks: readonly Block[], kind: string, id: string): Block | undefined {
  return blocks.find((block) => block.kind === kind && block.words[0] === id);
}

/** The entry of the registry whose id is the first word of the block. */
function entryOf<Entry extends { id: string }>(registry: readonly Entry[], block: Block): Entry {
  const entry = registry.find(({ id }) => id === block.words[0]);
  if (entry !== undefined) return entry;
  throw new Error(`${block.page}: there is no ${block.kind} ${block.words[0]}`);
}

/** Writes `claim …`: the statement, the reason why it holds, and the links, as a quotation. */
function writeClaim(block: Block): string {
  const { page, words } = block;
  const { id, where, statement, why } = entryOf(CLAIMS, block);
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
  // Both `escaped` and `typeset` turn plain text into Markdown. `typeset` also writes the formulas
  // in the text as TeX.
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
  // A label such as "proved by cases" becomes the link "Proof by cases".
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

/** Writes `finding ID`: the flaw (`slip`), its repair, and its grade of seriousness. */
function writeFinding(block: Block): string {
  // The finding about the running time is not in `FINDINGS`, as it has no example and no checker.
  const finding = entryOf(withRunningTimeFinding(FINDINGS), block);
  const { id, grade, where, slip, repair } = finding;
  const checker = codeLink(block.page, id, `properties/findings/${id}.ts`);
  return [
    `> **${escaped(where)}.** ${typeset(slip)}`,
    `> **Repair.** ${typeset(repair)}`,
    `> Grade: ${grade}${'example' in finding ? ` · Checker: ${checker}` : ''}`,
  ].join('\n>\n');
}

/** Writes `code FILE#SYMBOL…`: declarations from the source, folded. */
function writeCode({ page, words }: Block): string {
  const excerpts = words.map(excerptOf);
  const names = excerpts.map(({ symbol }) => `<code>${escapeUTF8(symbol)}</code>`);
  const link = (file: string): string => codeLink(page, file, file);
  return [
    `<details>\n<summary>The code: ${names.join(', ')}</summary>`,
    ...excerpts.flatMap(({ file, code }) => [`From ${link(file)}:`, codeFence('ts', code)]),
    '</details>',
  ].join('\n\n');
}

/** Writes `claim-index`: every claim, with a link to the section that presents it. */
function writeClaimIndex({ page }: Block): string {
  const blocks = allBlocks();
  const items = CLAIMS.flatMap(({ id, where }) => {
    const block = blockFor(blocks, 'claim', id);
    if (block?.section === undefined) return [];
    const file = block.page === page ? '' : linkFrom(page, block.page);
    return [`- [\`${id}\`](${file}#${block.section.anchor}): ${escaped(where)}`];
  });
  return items.join('\n');
}

function codeFence(language: string, code: string): string {
  return ['```' + language, code, '```'].join('\n');
}
