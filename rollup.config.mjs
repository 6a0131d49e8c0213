import { readFileSync } from 'node:fs';

import { Addon } from '@embroider/addon-dev/rollup';
import { babel } from '@rollup/plugin-babel';

const addon = new Addon({ srcDir: 'addon', destDir: 'dist' });

/** No module imports the optional stylesheet, so Rollup would not find it. */
const copyStyles = () => ({
  name: 'copy-styles',
  buildStart() {
    this.addWatchFile('addon/styles.css');
    this.emitFile({
      type: 'asset',
      fileName: 'styles.css',
      source: readFileSync('addon/styles.css'),
    });
  },
});

export default {
  output: addon.output(),
  plugins: [
    // One output file per source file lets an app's bundler drop what it does
    // not import. The `exports` map in package.json decides what is public.
    addon.publicEntrypoints(['**/*.js']),
    addon.dependencies(),
    babel({ extensions: ['.ts', '.gts'], babelHelpers: 'bundled' }),
    addon.gjs(),
    addon.declarations('declarations', 'ember-tsc --declaration'),
    copyStyles(),
    addon.clean(),
  ],
};
