import { ember, extensions, hbs } from '@embroider/vite';
import { babel } from '@rollup/plugin-babel';
import tailwind from '@tailwindcss/vite';
import { defineConfig } from 'vite';

import { EXAMPLES } from './manual/examples.js';
import { manual } from './manual/vite-plugin.js';

export default defineConfig({
  // Relative, so that the built site works from any folder.
  base: './',
  plugins: [manual(), tailwind(), hbs(), ember(), babel({ babelHelpers: 'inline', extensions })],
  // The manual's examples import one another as an app's files do.
  resolve: { alias: { 'my-app/components': EXAMPLES }, extensions },
  server: { host: '127.0.0.1' },
  build: { minify: 'oxc', target: 'es2022', chunkSizeWarningLimit: 5000 },
  // Ember's packages need Babel, so Node cannot load them as they are.
  ssr: { noExternal: true },
});
