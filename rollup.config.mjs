import { readFileSync } from 'node:fs';

import { Addon } from '@embroider/addon-dev/rollup';
import { babel } from '@rollup/plugin-babel';
import { Features, transform } from 'lightningcss';

const addon = new Addon({ srcDir: 'addon', destDir: 'dist' });

/** In cascade order. */
const SHEETS = [
  'theme',
  'controls',
  'select',
  'rich',
  'field',
  'filter',
  'chips',
  'time',
  'dropdown',
  'chip-box',
  'popup',
  'dropdown-select',
  'touch',
  'user-settings',
];

/** Joins the optional stylesheet. It sits in a layer, so any unlayered rule of the app wins. */
const joinStyles = () => ({
  name: 'join-styles',
  buildStart() {
    const paths = SHEETS.map((name) => `addon/styles/${name}.css`);
    for (const path of paths) this.addWatchFile(path);

    const rules = paths.map((path) => readFileSync(path, 'utf8')).join('\n');
    // An app's bundler may not lower nesting, which some supported browsers lack.
    const { code } = transform({
      filename: 'styles.css',
      code: Buffer.from(`@layer ember-native-select {\n${rules}}\n`),
      include: Features.Nesting,
    });
    this.emitFile({ type: 'asset', fileName: 'styles.css', source: code });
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
    joinStyles(),
    addon.clean(),
  ],
};
