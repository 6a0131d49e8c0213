import { fileURLToPath } from 'node:url';

import { buildMacros } from '@embroider/macros/babel';
import { setConfig } from '@warp-drive/core/build-config';

const macros = buildMacros({ configure: (config) => setConfig(config, { compatWith: '5.8' }) });
const decoratorRuntime = fileURLToPath(import.meta.resolve('decorator-transforms/runtime-esm'));

export default {
  plugins: [
    'ember-concurrency/async-arrow-task-transform',
    [
      '@babel/plugin-transform-typescript',
      { allExtensions: true, allowDeclareFields: true, onlyRemoveTypeImports: true },
    ],
    ['babel-plugin-ember-template-compilation', { transforms: macros.templateMacros }],
    ['module:decorator-transforms', { runtime: { import: decoratorRuntime } }],
    ...macros.babelMacros,
  ],
  generatorOpts: { compact: false },
};
