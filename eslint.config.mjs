import js from '@eslint/js';
import ember from 'eslint-plugin-ember/recommended';
import { defineConfig, globalIgnores } from 'eslint/config';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import ts from 'typescript-eslint';

import noCycle from './scripts/eslint-no-cycle.mjs';

const BASE = ['values', 'dom', 'i18n', 'speech', 'form', 'dev'];

/** The folders of the addon that each may import from, besides its own. */
const LAYERS = {
  values: [],
  dom: ['values'],
  dev: ['values'],
  i18n: ['values', 'dev'],
  locales: ['i18n'],
  speech: ['values', 'dom', 'i18n'],
  form: ['values', 'dom', 'speech', 'dev'],
  search: ['values', 'i18n', 'speech', 'form'],
  popup: BASE,
  combobox: [...BASE, 'search', 'popup'],
  'inline-list': [...BASE, 'search', 'popup'],
  select: BASE,
  field: BASE,
  compat: BASE,
  picker: [...BASE, 'search', 'popup', 'combobox'],
  'dropdown-select': [...BASE, 'search', 'popup', 'picker'],
  time: [...BASE, 'search', 'popup', 'combobox'],
  filter: [...BASE, 'search', 'popup', 'combobox', 'inline-list'],
  chips: [...BASE, 'search', 'popup', 'combobox', 'inline-list'],
  'test-support': ['values', 'dom', 'speech', 'popup'],
};

const BUILT_ON_SELECT = ['inline-list', 'field', 'compat', 'dropdown-select', 'time', 'chips'];

/** Imports point down the layers, and reach XSelect only through its public file. */
const layerRules = Object.entries(LAYERS).map(([folder, below]) => {
  const allowed = below.map((name) => `${name}/`);
  // The warnings know what each component takes.
  if (folder === 'dev') allowed.push('[a-z-]+/messages\\.ts$', 'index\\.ts$');
  // English is made of each component's messages, and gives every language its type.
  if (folder === 'locales') allowed.push('[a-z-]+/messages\\.ts$');
  if (folder === 'dev' || folder === 'i18n') allowed.push('locales/en\\.ts$');
  if (BUILT_ON_SELECT.includes(folder)) allowed.push('select/x-select\\.gts$');

  const pattern = {
    regex: `^\\.\\./${allowed.map((path) => `(?!${path})`).join('')}`,
    message: `${folder}/ may not import this: see docs/architecture.md.`,
  };
  return {
    files: [`addon/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
});

const IMPORT_ORDER = {
  groups: [['builtin', 'external'], ['parent', 'sibling'], 'type'],
  'newlines-between': 'always',
  alphabetize: { order: 'asc' },
};

export default defineConfig(
  globalIgnores(['**/dist/', '**/tmp/', 'declarations/']),
  js.configs.recommended,
  { files: ['**/*.{ts,gts}'], extends: [ts.configs.recommended] },
  ember.configs.base,
  ember.configs.gjs,
  ember.configs.gts,
  {
    languageOptions: { globals: globals.browser },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      curly: ['error', 'multi-line'],
      // Writing to the DOM at the right moment is this addon's job, and `settled()` waits for the run loop.
      'ember/no-runloop': 'off',
    },
  },
  layerRules,
  {
    files: ['addon/**/*.{ts,gts}'],
    plugins: { 'import-x': importX, local: { rules: { 'no-cycle': noCycle } } },
    rules: {
      'local/no-cycle': 'error',
      'import-x/order': ['error', IMPORT_ORDER],
    },
  },
  {
    files: ['addon/{values,search}/**'],
    rules: { 'no-restricted-globals': ['error', 'document', 'window'] },
  },
  { files: ['**/*.js'], languageOptions: { parser: ts.parser } },
  {
    files: [
      '**/*.{cjs,mjs}',
      'test-app/*.js',
      'test-app/{harness,manual,e2e,bench,orca,orca/rig,orca/tasks}/*.js',
    ],
    languageOptions: { globals: globals.node },
  },
);
