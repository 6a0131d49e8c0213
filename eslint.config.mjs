import js from '@eslint/js';
import ember from 'eslint-plugin-ember/recommended';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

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
  { files: ['**/*.js'], languageOptions: { parser: ts.parser } },
  {
    files: ['**/*.{cjs,mjs}', 'test-app/*.js', 'test-app/{harness,e2e,bench}/*.js'],
    languageOptions: { globals: globals.node },
  },
);
