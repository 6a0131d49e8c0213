import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ID = 'virtual:example-sources';
const FOLDER = fileURLToPath(new URL('./app/', import.meta.url));
const THEMES = { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' };

const tokensOf = (lines) =>
  lines.flatMap((tokens) => [
    ...tokens.map(({ content, variants }) => [
      content,
      `light-dark(${variants.light.color},${variants.dark.color})`,
    ]),
    ['\n', 'inherit'],
  ]);

/** Provides the source of each gallery example as highlighted tokens, so that what is shown is what runs. */
export function exampleSources() {
  return {
    name: 'example-sources',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),

    async load(id) {
      if (id !== `\0${ID}`) return;

      const { codeToTokensWithThemes } = await import('shiki');
      const sources = {};
      const files = ['examples', 'tracker'].flatMap((folder) =>
        readdirSync(FOLDER + folder).map((name) => `${folder}/${name}`),
      );
      for (const file of files) {
        this.addWatchFile(FOLDER + file);
        const code = readFileSync(FOLDER + file, 'utf8').trimEnd();
        const lines = await codeToTokensWithThemes(code, { lang: 'gts', themes: THEMES });

        // A blank line follows the last import.
        const importCount =
          code.split('\n').findLastIndex((line) => /(^import|^} from) .*';$/.test(line)) + 1;
        sources[file.split('/')[1].replace('.gts', '')] = {
          imports: tokensOf(lines.slice(0, importCount)),
          body: tokensOf(lines.slice(importCount + 1)),
        };
      }
      return `export default ${JSON.stringify(sources)};`;
    },
  };
}
