// Checks what is shipped against the oldest supported browsers: Chrome 109, Firefox 121 and iOS 16.6.
// All three have every feature of Baseline 2022. A later one has to be listed here, with its reason.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

import css from '@eslint/css';
import { ESLint } from 'eslint';
import baseline from 'eslint-plugin-baseline-js';
// @ts-expect-error: it has no types
import ember from 'eslint-plugin-ember/recommended';

const YEAR = 2022;
const root = fileURLToPath(new URL('../..', import.meta.url));

const SCRIPT_FEATURES = [
  // In all three, though some browser gained it later.
  'aria-attribute-reflection',
  'autofocus',
  'constructed-stylesheets',
  // `isComposing`, `repeat`, `movementX` and a group's `disabled` are partial somewhere, to no harm here.
  'input-event',
  'keyboard-events',
  'mouse-events',
  'select',
  // With a fallback, which tests/dropdown/old-browsers-test.gjs tries.
  'popover',
  // Without it, a native list that has to close stays closed.
  'show-picker-select',
  // Without it, no element is shown full screen.
  'fullscreen',
];

const STYLE_FEATURES = {
  // In all three. `outline` counts from when it followed rounded corners.
  allowProperties: ['outline', 'overscroll-behavior'],
  allowSelectors: ['has'],
};

/** A browser that lacks one of these drops a refinement, and nothing else. */
const REFINEMENTS = {
  allowProperties: [
    'anchor-name',
    'field-sizing',
    'forced-color-adjust',
    'overflow-anchor',
    'position-visibility',
    'scrollbar-color',
    'scrollbar-width',
  ],
  allowSelectors: ['checkmark', 'picker', 'picker-icon', 'selection', 'user-invalid'],
};

const styleOptions = {
  available: YEAR,
  allowProperties: [...STYLE_FEATURES.allowProperties, ...REFINEMENTS.allowProperties],
  allowSelectors: [...STYLE_FEATURES.allowSelectors, ...REFINEMENTS.allowSelectors],
  allowPropertyValues: { appearance: ['base-select'] },
};

/** No tool reads a selector in a script, and one that a browser lacks throws, except in `:is()` or a test for it. */
const NEWER_SELECTORS = {
  selector:
    ':matches(Literal[value=/(?<!(is|selector)[(]):(dir|popover-open|open|user-invalid|state)\\b/], TemplateElement[value.raw=/:(dir|popover-open|open|state)\\b/])',
  message: 'Some supported browsers lack this selector.',
};

/** @param {string} preset */
const script = (preset) =>
  /** @type {import('eslint').Linter.RulesRecord} */ ({
    'baseline/use-baseline': [
      'error',
      {
        available: YEAR,
        includeWebApis: { preset },
        includeJsBuiltins: { preset },
        ignoreFeatures: SCRIPT_FEATURES,
      },
    ],
  });

const eslint = new ESLint({
  cwd: root,
  overrideConfigFile: true,
  allowInlineConfig: false,
  baseConfig: [
    {
      files: ['dist/**/*.js'],
      plugins: { baseline: { rules: baseline.rules } },
      rules: { ...script('safe'), 'no-restricted-syntax': ['error', NEWER_SELECTORS] },
    },
    {
      files: ['addon/**/*.{ts,gts}'],
      languageOptions: {
        parser: ember.parser,
        parserOptions: { project: './tsconfig.json', tsconfigRootDir: root },
      },
      plugins: { baseline: { rules: baseline.rules } },
      rules: script('type-aware'),
    },
    {
      files: ['**/*.css'],
      language: 'css/css',
      plugins: { css },
      rules: { 'css/use-baseline': ['error', styleOptions] },
    },
  ],
});

const results = await eslint.lintFiles(['dist/**/*.js', 'dist/styles.css', 'addon/**/*.{ts,gts}']);

// The adopted rules are strings in the scripts.
for (const file of ['popup/base-styles', 'select/rich-content']) {
  const rules = /STYLES = `([^`]+)`/.exec(readFileSync(`${root}dist/${file}.js`, 'utf8'))?.[1];
  if (!rules) throw new Error(`Found no rules in ${file}.js.`);
  results.push(...(await eslint.lintText(rules, { filePath: `dist/${file}.css` })));
}

const report = await (await eslint.loadFormatter()).format(results);
console.log(report || `${results.length} files keep to the supported browsers.`);
if (report) process.exitCode = 1;
