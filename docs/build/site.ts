/** Builds the site that typedoc.json describes, and checks what comes out. */
import { cpSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type MarkdownIt from 'markdown-it';
import type { ProjectReflection } from 'typedoc';
import { playgroundPage } from '../playground/build';
import { filesUnder, read } from './files';
import { brokenLinks } from './links';
import { headingsOf } from './markdown';
import { withCaptions, withMathematics } from './rendering';
import { showSourcesAsPages } from './source-pages';

const PLAYGROUND = 'playground.html';

/** A line for each fault of the site. Typedoc prints its own. */
export async function buildSite(root: string): Promise<string[]> {
  const { Application, JSX } = await import('typedoc');
  const typedoc = await Application.bootstrapWithPlugins({
    options: join(root, 'typedoc.json'),
    markdownItLoader: (parser: MarkdownIt) => withCaptions(withMathematics(parser)),
  });
  // Typedoc's own `navigationLinks` are not made relative to each page.
  typedoc.renderer.hooks.on('sidebar.begin', (context) => {
    const link = { class: 'playground', href: context.relativeURL(PLAYGROUND) };
    return JSX.createElement('a', link, 'Try it in the playground');
  });
  const project = await typedoc.convert();
  if (project === undefined) return ['typedoc cannot read the project'];
  nameDocumentsByTitle(project);
  typedoc.validate(project);
  await typedoc.generateOutputs(project);

  const { logger, options } = typedoc;
  if (logger.hasErrors()) return ['typedoc reports errors'];
  const warned = logger.hasWarnings() && options.getValue('treatWarningsAsErrors');
  const site = options.getValue('out');
  showSourcesAsPages(site);
  copyKatex(join(site, 'assets/katex'));
  writeFileSync(join(site, PLAYGROUND), await playgroundPage());
  return [...(warned ? ['typedoc reports warnings'] : []), ...faultsOfSite(site, root)];
}

/** The styles and fonts of the formulas, which site.css imports, so that the site works offline. */
function copyKatex(folder: string): void {
  const katex = dirname(require.resolve('katex/package.json'));
  cpSync(join(katex, 'LICENSE'), join(folder, 'LICENSE'));
  cpSync(join(katex, 'dist/katex.min.css'), join(folder, 'katex.min.css'));
  const filter = (file: string): boolean => !/\.(ttf|woff)$/.test(file);
  cpSync(join(katex, 'dist/fonts'), join(folder, 'fonts'), { recursive: true, filter });
}

/** Typedoc would use file names, unless each page began with front matter. */
function nameDocumentsByTitle(project: ProjectReflection): void {
  for (const document of project.documents ?? []) {
    const markdown = document.content.map((part) => part.text).join('');
    document.name = headingsOf(markdown).at(0)?.text ?? document.name;
  }
}

function faultsOfSite(site: string, root: string): string[] {
  const files = filesUnder(site);
  const pages = files.filter((file) => file.endsWith('.html'));
  return [
    ...brokenLinks(site, pages),
    ...files
      .filter((file) => file.endsWith('.md'))
      .map((file) => `${file}: a page is linked to, but typedoc.json does not list it`),
    ...pages
      .filter((page) => read(site, page).includes(`${root}/`))
      .map((page) => `${page}: holds the path of the project's folder`),
  ];
}
