/**
 * Implements `npm run docs:check`. It reports generated blocks and pictures that are out of date,
 * pictures that are unused or have no caption, claims and findings that no page presents, formulas
 * that cannot be typeset, and broken relative links.
 *
 * A generated block is a part of a Markdown page that is computed from the code. A claim is a
 * mathematical statement that the project checks, and a finding is a flaw in the text of the paper
 * that the project implements.
 */
import { CLAIMS } from '../../properties/claims/registry';
import { FINDINGS } from '../../properties/findings/registry';
import { blockFor, type Context } from './blocks';
import { filesUnder, markdownFiles, PICTURE_FOLDER, read } from './files';
import { brokenLinks, linksAndAnchorsOf } from './links';
import { badFormulas, blocksOf, uncaptioned, type Block } from './markdown';
import type { Drawings } from './pictures';
import { contextOf, freshPages } from './refresh';

/**
 * Returns a line for each fault. It throws if the content of some block cannot be computed at all.
 */
export async function faultsOfDocs(root: string, drawings: Drawings): Promise<string[]> {
  const context = contextOf(root);
  return [
    ...pictureFaults(root, drawings),
    ...(await staleBlocks(context)),
    ...missingEntries(context.blocks),
    ...markdownFiles(root).flatMap((page) => typesettingFaults(page, read(root, page))),
    ...brokenLinks(root, markdownFiles(root)),
  ];
}

/** Reports bad formulas and, on the pages under docs/paper, pictures without a caption. */
function typesettingFaults(page: string, markdown: string): string[] {
  const uncaptionedLines = page.startsWith('docs/paper/') ? uncaptioned(markdown) : [];
  return [
    ...badFormulas(markdown).map((tex) => `${page}: bad formula ${tex}`),
    ...uncaptionedLines.map(
      (line) => `${page}:${line + 1}: a picture has no caption in italics under it`,
    ),
  ];
}

function pictureFaults(root: string, drawings: Drawings): string[] {
  const stored = filesUnder(root, PICTURE_FOLDER);
  const links = markdownFiles(root).flatMap((page) => linksAndAnchorsOf(root, page).links);
  const faultOf = (file: string): string | undefined => {
    if (!stored.includes(file)) return 'missing picture';
    if (!drawings.has(file)) return 'orphaned picture, which nothing draws';
    if (read(root, file) !== drawings.get(file)) return 'stale picture';
    const isShown = links.some((link) => link.embedded && link.file === file);
    return isShown ? undefined : 'orphaned picture, which no page shows';
  };
  return [...new Set([...stored, ...drawings.keys()])].flatMap((file) => {
    const fault = faultOf(file);
    return fault === undefined ? [] : [`${file}: ${fault}`];
  });
}

/** Reports each block whose stored text differs from what a refresh would write. */
async function staleBlocks(context: Context): Promise<string[]> {
  return [...(await freshPages(context))].flatMap(([page, fresh]) => {
    const stored = read(context.root, page);
    const expected = blocksOf(page, fresh).map((block) => textOf(block, fresh));
    return blocksOf(page, stored)
      .filter((block, i) => textOf(block, stored) !== expected[i])
      .map(({ kind, opening }) => `${page}:${opening + 1}: stale ${kind} block`);
  });
}

function textOf({ opening, closing }: Block, markdown: string): string {
  return markdown.split('\n').slice(opening, closing).join('\n');
}

/** Reports each claim and finding that has no block on any page. */
function missingEntries(blocks: readonly Block[]): string[] {
  return Object.entries({ claim: CLAIMS, finding: FINDINGS }).flatMap(([kind, registry]) =>
    registry
      .filter(({ id }) => blockFor(blocks, kind, id) === undefined)
      .map(({ id }) => `no page presents the ${kind} ${id}`),
  );
}
