import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

export const SITE_PAGES = ['index.html', 'bootstrap.html', 'tailwind.html', 'unstyled.html'];

/**
 * Builds some entry points into `tmp/<name>`. Ember's macros read the mode once,
 * so a process keeps to one mode.
 *
 * @param {string} name
 * @param {string[]} input
 * @param {{ mode?: 'development' | 'production', ssr?: boolean }} [options]
 * @returns {Promise<string>} the output folder
 */
export async function build(name, input, { mode = 'production', ssr = false } = {}) {
  process.env.NODE_ENV = mode;
  process.chdir(root);

  const vite = await import('vite');
  const outDir = `${root}tmp/${name}`;
  await vite.build({
    mode,
    logLevel: 'warn',
    build: {
      outDir,
      ssr,
      minify: mode === 'production' && !ssr && 'oxc',
      rolldownOptions: { input, checks: { pluginTimings: false } },
    },
  });
  return outDir;
}
