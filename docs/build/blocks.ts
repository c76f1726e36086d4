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
import { FINDINGS, RUNNING_TIME } from '../../properties/findings/registry';
import { claimBlock } from './claim-block';
import { coqExcerpts, excerptOf } from './excerpts';
import { codeLink, linkFrom } from './files';
import { escaped, type Block } from './markdown';
import { writeTightOptima, writeTightOutputs } from './tight-blocks';
import { typeset } from './typeset';

/** What the writer of a block needs besides the registries of claims and findings. */
export interface Context {
  /** The project's root folder. */
  readonly root: string;
  /** The blocks of every page. */
  readonly blocks: readonly Block[];
}

type Writer = (block: Block, context: Context) => string;

const WRITERS: Partial<Record<string, Writer>> = {
  claim: (block, { root }) => claimBlock(entryOf(CLAIMS, block), block, root),
  finding: writeFinding,
  code: writeCode,
  coq: ({ words: [file, ...names] }, { root }) =>
    `\`\`\`coq\n${coqExcerpts(root, file, names).join('\n\n')}\n\`\`\``,
  'claim-index': writeClaimIndex,
  'tight-outputs': writeTightOutputs,
  'tight-optima': writeTightOptima,
};

/** The Markdown that belongs in a block. */
export function contentOf(block: Block, context: Context): string {
  const write = WRITERS[block.kind];
  if (write === undefined) throw new Error(`${block.page}: unknown kind of block: ${block.kind}`);
  return write(block, context);
}

/** The block that presents a claim or a finding. */
export function blockFor(blocks: readonly Block[], kind: string, id: string): Block | undefined {
  return blocks.find((block) => block.kind === kind && block.words[0] === id);
}

/** The entry of the registry whose id is the first word of the block. */
function entryOf<Entry extends { id: string }>(registry: readonly Entry[], block: Block): Entry {
  const entry = registry.find(({ id }) => id === block.words[0]);
  if (entry === undefined) {
    throw new Error(`${block.page}: there is no ${block.kind} ${block.words[0]}`);
  }
  return entry;
}

/**
 * Writes `finding ID`: the flaw (`slip`), its repair, and its grade of seriousness. The finding
 * `running-time` has no example graph, and so no checker.
 */
function writeFinding(block: Block): string {
  const finding = entryOf([...FINDINGS, { id: 'running-time', ...RUNNING_TIME }], block);
  const { id, grade, where, slip, repair } = finding;
  const checker = codeLink(block.page, id, `properties/findings/${id}.ts`);
  return [
    `**${escaped(where)}.** ${typeset(slip)}`,
    `**Repair.** ${typeset(repair)}`,
    `Grade: ${grade}${'example' in finding ? ` · Checker: ${checker}` : ''}`,
  ]
    .map((line) => `> ${line}`)
    .join('\n>\n');
}

/** `code FILE#SYMBOL…`: declarations from the source, folded. */
function writeCode({ page, words }: Block, { root }: Context): string {
  const excerpts = words.map((reference) => excerptOf(root, reference));
  const names = excerpts.map(({ symbol }) => `<code>${escapeUTF8(symbol)}</code>`);
  return [
    `<details>\n<summary>The code: ${names.join(', ')}</summary>`,
    ...excerpts.flatMap(({ file, code }) => [
      `From ${codeLink(page, file, file)}:`,
      `\`\`\`ts\n${code}\n\`\`\``,
    ]),
    '</details>',
  ].join('\n\n');
}

/** `claim-index`: every claim, with the section that presents it. */
function writeClaimIndex({ page }: Block, { blocks }: Context): string {
  const items = CLAIMS.flatMap(({ id, where }) => {
    const home = blockFor(blocks, 'claim', id);
    if (home?.section === undefined) return [];
    const file = home.page === page ? '' : linkFrom(page, home.page);
    return [`- [\`${id}\`](${file}#${home.section.anchor}): ${escaped(where)}`];
  });
  return items.join('\n');
}
