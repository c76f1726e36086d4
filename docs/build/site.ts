/**
 * Builds the site: the README, the manual, the annotated paper, the API reference and the
 * playground. TypeDoc writes the pages, as typedoc.json describes. This file adds the grouped
 * navigation, the interactive figures and the playground, and then checks every link.
 *
 * The annotated paper is docs/paper, which explains the paper that the project implements. The
 * playground is a page on which a user edits a graph and watches the algorithm run. A stepper is
 * the Back and Next buttons with which an interactive figure moves through the steps of a run.
 */
import { appendFileSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type MarkdownIt from 'markdown-it';
import type { DefaultThemeRenderContext, NavigationElement, ProjectReflection } from 'typedoc';
import { STEPPER_SCRIPT, STEPPER_STYLES } from '../../tools/pages/explain/stepper';
import { DARK_PICTURE_STYLES } from '../../tools/pages/html/styles';
import { markup, type Markup } from '../../tools/pages/markup';
import { playgroundPage } from '../playground/build';
import { filesOfType, PROJECT_ROOT, read } from './files';
import { brokenLinks } from './links';
import { headingsOf, withCaptions, withMathematics } from './markdown';
import { figureRewriter } from './site-figures';
import { withLinksToSourcePages, writeSourcePages } from './source-pages';

const PLAYGROUND = 'playground.html';

/** The pages of the site, by their files under docs/, in the groups of the navigation. */
const GROUPS = {
  'For the reader':
    'paper/README paper/steps paper/singletons paper/tokens paper/tightness explain',
  'For the reviewer': 'paper/findings paper/statement formal',
  'For the researcher': 'paper/beyond your-own solving formats api',
  'For the maintainer': 'gate cli performance architecture',
};

/**
 * Builds the site in the folder `out`, which becomes the working directory. It returns a line for
 * each fault, apart from those that TypeDoc prints itself.
 */
export async function buildSite(out: string): Promise<string[]> {
  const { Application, DefaultTheme, JSX } = await import('typedoc');
  const typedoc = await Application.bootstrapWithPlugins({
    options: 'typedoc.json',
    out,
    projectDocuments: Object.values(GROUPS).flatMap(filesOf),
    markdownItLoader: (parser: MarkdownIt) => withCaptions(withMathematics(parser)),
  });
  // This theme removes the Markdown pages from TypeDoc's navigation, which leaves the API
  // reference. The links of `GROUPS` are put above it.
  class ApiOnlyTheme extends DefaultTheme {
    override getNavigation(project: ProjectReflection): NavigationElement[] {
      return super.getNavigation(project).filter(({ path }) => !path?.startsWith('documents/'));
    }
  }
  typedoc.renderer.defineTheme('api-only', ApiOnlyTheme);
  typedoc.options.setValue('theme', 'api-only');
  const raw = (html: string): ReturnType<typeof JSX.createElement> =>
    JSX.createElement(JSX.Raw, { html });
  typedoc.renderer.hooks.on('sidebar.begin', (context) => raw(navigation(context).source));
  typedoc.renderer.hooks.on('body.end', () => raw(`<script>${STEPPER_SCRIPT}</script>`));

  const project = await typedoc.convert();
  if (project === undefined) return ['typedoc cannot read the project'];
  // TypeDoc would name each page after its file, unless the file began with front matter.
  for (const document of project.documents ?? []) {
    document.name = titleOf(document.content.map((part) => part.text).join(''));
  }
  typedoc.validate(project);
  await typedoc.generateOutputs(project);
  if (typedoc.logger.hasErrors()) return ['typedoc reports errors'];

  process.chdir(out);
  await completeSite();
  const warnings = typedoc.logger.hasWarnings() ? ['typedoc reports warnings'] : [];
  return [...warnings, ...faultsOfSite()];
}

function filesOf(group: string): string[] {
  return group.split(' ').map((name) => `docs/${name}.md`);
}

function titleOf(markdown: string): string {
  return headingsOf(markdown)[0].text;
}

/** The links of the sidebar: the playground, then each group of pages under its heading. */
function navigation(context: DefaultThemeRenderContext): Markup {
  const { project, model } = context.page;
  const link = (file: string): Markup | undefined => {
    const title = titleOf(read(file));
    const page = project.documents?.find(({ name }) => name === title);
    const current = page === model && markup` class="current"`;
    return page && markup`<a href="${context.urlTo(page)}"${current}>${title}</a>`;
  };
  return markup`<nav class="tsd-navigation page-groups">${[
    markup`<a class="playground" href="${context.relativeURL(PLAYGROUND)}">Open the playground</a>`,
    Object.entries(GROUPS).map(
      ([name, group]) => markup`<h3>${name}</h3>${filesOf(group).map(link)}`,
    ),
    markup`<h3>API reference</h3>`,
  ]}</nav>`;
}

/** Adds to the files that TypeDoc has written, which are in the working directory. */
async function completeSite(): Promise<void> {
  const rewriteFigures = await figureRewriter();
  // The Markdown pages link to docs/playground.html, which only redirects. TypeDoc's copy of it is
  // removed, and the links are changed to the real page.
  rmSync(`media/${PLAYGROUND}`, { force: true });
  for (const page of filesOfType('.html')) {
    const html = read(page).replaceAll(`media/${PLAYGROUND}`, PLAYGROUND);
    writeFileSync(page, withLinksToSourcePages(rewriteFigures(html)));
  }
  appendFileSync('assets/custom.css', STEPPER_STYLES + DARK_PICTURE_STYLES);
  writeFileSync(PLAYGROUND, await playgroundPage());
  writeSourcePages();
  copyKatex();
}

/**
 * Copies the styles and fonts of the formulas, which site.css imports, so the site works offline.
 * Of each font it copies only the WOFF2 form, which every current browser reads.
 */
function copyKatex(): void {
  const katex = dirname(require.resolve('katex/package.json'));
  cpSync(join(katex, 'LICENSE'), 'assets/katex/LICENSE');
  cpSync(join(katex, 'dist/katex.min.css'), 'assets/katex/katex.min.css');
  const filter = (file: string): boolean => !/\.(ttf|woff)$/.test(file);
  cpSync(join(katex, 'dist/fonts'), 'assets/katex/fonts', { recursive: true, filter });
}

/** Reports broken links, Markdown files that were copied unrendered, and absolute paths. */
function faultsOfSite(): string[] {
  const pages = filesOfType('.html');
  const unlisted = 'a page is linked to, but is in no group of docs/build/site.ts';
  return [
    ...brokenLinks(pages),
    ...filesOfType('.md').map((file) => `${file}: ${unlisted}`),
    ...pages
      .filter((page) => read(page).includes(`${PROJECT_ROOT}/`))
      .map((page) => `${page}: contains the absolute path of the project's folder`),
  ];
}
