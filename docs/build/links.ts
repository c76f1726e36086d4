/**
 * Checks that the relative links of Markdown and HTML pages lead to files and anchors that exist.
 */
import { Parser } from 'htmlparser2';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { read } from './files';
import { headingsOf, toHtml } from './markdown';

/** An address that starts with a scheme, such as "https:", or with "//". */
const EXTERNAL = /^([a-z][a-z0-9+.-]*:|\/\/)/i;
const PAGE = /\.(md|html)$/;

export interface Link {
  /** The link exactly as the page has it. */
  readonly written: string;
  /** The file that it leads to, from the working directory. */
  readonly file: string;
  readonly anchor: string;
  /** Whether the page displays the file, and does not merely point to it. */
  readonly embedded: boolean;
}

interface LinksAndAnchors {
  readonly links: readonly Link[];
  readonly anchors: ReadonlySet<string>;
}

/** The relative links on a page, and the anchors (targets for links) that the page defines. */
export function linksAndAnchorsOf(page: string): LinksAndAnchors {
  const text = read(page);
  const isMarkdown = page.endsWith('.md');
  const anchors = new Set(isMarkdown ? headingsOf(text).map(({ anchor }) => anchor) : []);
  const links: Link[] = [];
  const onattribute = (name: string, value: string): void => {
    if (name === 'id' || name === 'name') anchors.add(value);
    if ((name !== 'href' && name !== 'src') || EXTERNAL.test(value)) return;
    const [path, anchor = ''] = value.split('#').map(decodeURIComponent);
    const file = path === '' ? page : posix.join(posix.dirname(page), path);
    links.push({ written: value, file, anchor, embedded: name === 'src' });
  };
  new Parser({ onattribute }).end(isMarkdown ? toHtml(text) : text);
  return { links, anchors };
}

/** Returns a message for each link in `pages` whose file or anchor does not exist. */
export function brokenLinks(pages: readonly string[]): string[] {
  const parsed = new Map(pages.map((page) => [page, linksAndAnchorsOf(page)]));
  const faultsOf = (page: string, { written, file, anchor }: Link): string[] => {
    if (file.startsWith('../') || !existsSync(file)) return [`${page}: broken link ${written}`];
    // The interactive page playground.html stores its state after "#", so that is not an anchor.
    if (anchor === '' || file.endsWith('playground.html') || !PAGE.test(file)) return [];
    return parsed.get(file)?.anchors.has(anchor) ? [] : [`${page}: broken anchor ${written}`];
  };
  return [...parsed].flatMap(([page, { links }]) => links.flatMap((link) => faultsOf(page, link)));
}
