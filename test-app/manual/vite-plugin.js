// Gives the manual to the site as modules. `app/site/manual.d.ts` has their types.
import { join } from 'node:path';

import { contentsOf } from './contents.js';
import { writeExamples } from './examples.js';
import { readPage, readPages, ROOT } from './pages.js';
import { partsOf } from './parts.js';
import { searchEntriesOf } from './search-entries.js';

/** @import { Page } from './pages.js' */

const ID = 'virtual:manual';
const json = JSON.stringify;

/** @param {Page[]} pages */
function indexModule(pages) {
  const contents = contentsOf(pages).map((chapter) => ({
    title: chapter.title,
    pages: chapter.pages.map(({ slug, title }) => ({ slug, title })),
  }));
  const loaders = pages.map(({ slug }) => `[${json(slug)}, () => import('${ID}/pages/${slug}')]`);

  return `
    export const contents = ${json(contents)};
    export const loaders = new Map([${loaders.join()}]);`;
}

/**
 * @param {Page} page
 * @param {Page[]} pages
 */
async function pageModule(page, pages) {
  /** @type {string[]} */
  const imports = [];
  /** @param {string | undefined} file */
  function imported(file) {
    if (!file) return 'undefined';

    const name = `file${imports.length}`;
    imports.push(`import ${name} from ${json(file)};`);
    return name;
  }

  const parts = (await partsOf(page, pages)).map(
    ({ component, picture, ...rest }) =>
      `{ ...${json(rest)}, component: ${imported(component)}, picture: ${imported(picture)} }`,
  );
  const sections = page.anchors
    .filter(({ token }) => token.tag === 'h2')
    .map(({ id, label }) => ({ id, label }));
  const { slug, title } = page;

  return `${imports.join('\n')}
    export default { ...${json({ slug, title, sections })}, parts: [${parts.join()}] };`;
}

/** @returns {import('vite').Plugin} */
export function manual() {
  /** @type {Page[] | undefined} */
  let pages;

  return {
    name: 'manual',
    enforce: 'pre',
    resolveId: (id) => (id.startsWith(ID) ? `\0${id}` : undefined),

    load(id) {
      if (!id.startsWith(`\0${ID}`)) return;
      if (!pages) writeExamples((pages = readPages()));

      const [, kind, slug] = id.split('/');
      if (!kind) return indexModule(pages);
      if (kind === 'search') {
        const inOrder = contentsOf(pages).flatMap((chapter) => chapter.pages);
        return `export default ${json(inOrder.flatMap(searchEntriesOf))};`;
      }

      // Rendering changes a page's tokens, so it gets its own.
      const page = pages.find((one) => one.slug === slug);
      return page && pageModule(readPage(page.path), pages);
    },

    // A page holds its Markdown and the sources that it shows, so any edit may outdate it.
    configureServer(server) {
      server.watcher.add(['README.md', 'CONTRIBUTING.md', 'docs'].map((path) => join(ROOT, path)));
      server.watcher.on('all', (_, path) => {
        if (!/\.(md|gts|ts|css)$/.test(path) || path.includes('/tmp/doc-examples/')) return;

        pages = undefined;
        for (const [id, module] of server.moduleGraph.idToModuleMap) {
          if (id.startsWith(`\0${ID}`)) server.moduleGraph.invalidateModule(module);
        }
        if (path.endsWith('.md')) server.ws.send({ type: 'full-reload' });
      });
    },
  };
}
