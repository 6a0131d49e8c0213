import { ember, extensions, hbs } from '@embroider/vite';
import { babel } from '@rollup/plugin-babel';
import tailwind from '@tailwindcss/vite';
import { defineConfig } from 'vite';

import { exampleSources } from './vite-plugin-sources.js';

export default defineConfig({
  // Relative, so that the built gallery works from any folder.
  base: './',
  plugins: [
    exampleSources(),
    tailwind(),
    hbs(),
    ember(),
    babel({ babelHelpers: 'inline', extensions }),
  ],
  server: { host: '127.0.0.1' },
  build: { minify: 'oxc', target: 'es2022', chunkSizeWarningLimit: 5000 },
  // Ember's packages need Babel, so Node cannot load them as they are.
  ssr: { noExternal: true },
});
