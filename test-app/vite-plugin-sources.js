import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const ID = 'virtual:example-sources';
const FOLDER = fileURLToPath(new URL('./app/examples/', import.meta.url));
const THEMES = { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' };

/** Provides the source of each gallery example as highlighted tokens, so that what is shown is what runs. */
export function exampleSources() {
  return {
    name: 'example-sources',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),

    async load(id) {
      if (id !== `\0${ID}`) return;

      const { codeToTokensWithThemes } = await import('shiki');
      const sources = {};
      for (const file of readdirSync(FOLDER)) {
        this.addWatchFile(FOLDER + file);
        const code = readFileSync(FOLDER + file, 'utf8').trimEnd();
        const lines = await codeToTokensWithThemes(code, { lang: 'gts', themes: THEMES });

        sources[file.replace('.gts', '')] = lines.flatMap((tokens) => [
          ...tokens.map(({ content, variants }) => [
            content,
            `light-dark(${variants.light.color},${variants.dark.color})`,
          ]),
          ['\n', 'inherit'],
        ]);
      }
      return `export default ${JSON.stringify(sources)};`;
    },
  };
}
