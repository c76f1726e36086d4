/**
 * Keeps the stored docs in agreement with the code. `refresh` rewrites the pictures and the
 * generated blocks, which are the parts of Markdown pages that are computed from the code.
 * `faultsOfDocs` reports:
 * - blocks and pictures that are out of date;
 * - pictures that are unused or have no caption;
 * - claims (the mathematical statements that the project checks) and findings (flaws in the text of
 *   the paper that it implements) that no page presents;
 * - formulas that cannot be typeset, and broken relative links.
 */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { CLAIMS } from '../../properties/claims/registry';
import { FINDINGS } from '../../properties/findings/registry';
import { allBlocks, blockFor, freshPages } from './blocks';
import { filesOfType, filesUnder, PICTURE_FOLDER, read } from './files';
import { brokenLinks, linksAndAnchorsOf } from './links';
import { badFormulas, blocksOf, uncaptioned } from './markdown';
import type { Drawings } from './pictures';

/** Rewrites every block and picture, and deletes the pictures that are not drawn any more. */
export async function refresh(drawings: Drawings): Promise<void> {
  const pages = await freshPages();
  mkdirSync(PICTURE_FOLDER, { recursive: true });
  for (const file of filesUnder(PICTURE_FOLDER)) {
    if (!drawings.has(file)) rmSync(file);
  }
  for (const [file, text] of [...pages, ...drawings]) writeFileSync(file, text);
}

/**
 * Returns a line for each fault. It throws if the content of some block cannot be computed at all.
 * `drawings` has the text that belongs in each picture's file.
 */
export async function faultsOfDocs(drawings: Drawings): Promise<string[]> {
  const pages = filesOfType('.md');
  return [
    ...pictureFaults(pages, drawings),
    ...[...(await freshPages())].flatMap(([page, fresh]) => staleBlocks(page, fresh)),
    ...missingEntries(),
    ...pages.flatMap(typesettingFaults),
    ...brokenLinks(pages),
  ];
}

function pictureFaults(pages: readonly string[], drawings: Drawings): string[] {
  const stored = filesUnder(PICTURE_FOLDER);
  const links = pages.flatMap((page) => linksAndAnchorsOf(page).links);
  return [...new Set([...stored, ...drawings.keys()])].flatMap((file) => {
    if (!stored.includes(file)) return `${file}: missing picture`;
    if (!drawings.has(file)) return `${file}: orphaned picture, which nothing draws`;
    if (read(file) !== drawings.get(file)) return `${file}: stale picture`;
    const isShown = links.some((link) => link.embedded && link.file === file);
    return isShown ? [] : `${file}: orphaned picture, which no page shows`;
  });
}

/** Reports each block of a page whose text differs from that in `fresh`, the refreshed page. */
function staleBlocks(page: string, fresh: string): string[] {
  const expected = blocksOf(page, fresh);
  return blocksOf(page, read(page))
    .filter(({ text }, i) => text !== expected[i]?.text)
    .map(({ kind, opening }) => `${page}:${opening + 1}: stale ${kind} block`);
}

/** Reports each claim and finding that has no block on any page. */
function missingEntries(): string[] {
  const blocks = allBlocks();
  return Object.entries({ claim: CLAIMS, finding: FINDINGS }).flatMap(([kind, registry]) =>
    registry
      .filter(({ id }) => blockFor(blocks, kind, id) === undefined)
      .map(({ id }) => `no page presents the ${kind} ${id}`),
  );
}

/** Reports bad formulas and, on the pages under docs/paper, pictures without a caption. */
function typesettingFaults(page: string): string[] {
  const lines = page.startsWith('docs/paper/') ? uncaptioned(read(page)) : [];
  return [
    ...badFormulas(read(page)).map((tex) => `${page}: bad formula ${tex}`),
    ...lines.map((line) => `${page}:${line + 1}: a picture has no caption in italics under it`),
  ];
}
