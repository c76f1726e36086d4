/**
 * Writes the generated blocks of the docs. A block is whatever stands between the comments
 * `<!-- generated: KIND WORD… -->` and `<!-- end -->` in a Markdown file.
 *
 * | after `generated:`              | the block contains                                    |
 * | ------------------------------- | ----------------------------------------------------- |
 * | `claim ID PICTURE FILE#SYMBOL…` | a claim from the registry, with its links             |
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
 */
import { escapeUTF8 } from 'entities';
import { CLAIMS } from '../../properties/claims/registry';
import { bySeriousness, FINDINGS } from '../../properties/findings/registry';
import { claimBlock } from './claim-block';
import { coqExcerpts, excerptOf } from './excerpts';
import { codeLink, filesOfType, linkFrom, read } from './files';
import { blocksOf, escaped, type Block } from './markdown';
import { writeTightOptima, writeTightOutputs } from './tight-blocks';
import { typeset } from './typeset';

const WRITERS: Partial<Record<string, (block: Block) => string>> = {
  claim: (block) => claimBlock(entryOf(CLAIMS, block), block),
  finding: writeFinding,
  code: writeCode,
  coq: ({ words: [file, ...names] }) => codeFence('coq', coqExcerpts(file, names).join('\n\n')),
  'claim-index': writeClaimIndex,
  'tight-outputs': writeTightOutputs,
  'tight-optima': writeTightOptima,
};

/** The Markdown that belongs in a block. */
export function contentOf(block: Block): string {
  const write = WRITERS[block.kind];
  if (write === undefined) throw new Error(`${block.page}: unknown kind of block: ${block.kind}`);
  return write(block);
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

/**
 * Writes `finding ID`: the flaw (`slip`), its repair, and its grade of seriousness. `bySeriousness`
 * adds the finding `running-time`, which has no example graph, and so no checker.
 */
function writeFinding(block: Block): string {
  const finding = entryOf(bySeriousness(FINDINGS), block);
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
