// The warning for rows that `<:option>` draws with other words than their labels.
import { warn } from '@ember/debug';

import { isFirstWarning } from '../values/warnings.ts';

import type { Item } from '../values/items.ts';
import type { ComponentName } from './arguments.ts';

/** Case, accents, signs and spaces may all differ between a label and its markup. */
const wordsIn = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

function lacksLabel(content: Element, label: string): boolean {
  const text = content.textContent;
  // A picture has no words to differ, and text that is cut short cannot have them all.
  if (wordsIn(text).length === 0 || /…|\.{3}/.test(text)) return false;

  const names = [...content.querySelectorAll('[alt], [aria-label], [title]')].flatMap((element) =>
    ['alt', 'aria-label', 'title'].map((name) => element.getAttribute(name)),
  );
  const letters = wordsIn([text, ...names].join(' ')).join('');
  return !wordsIn(label).every((word) => letters.includes(word));
}

/** Call this after a render of rows whose content is the app's `<:option>`. */
export function warnOfRowLabels(
  component: ComponentName,
  args: object,
  rows: readonly { item?: Item; content?: Element | null }[],
): void {
  if ('optionLabel' in args && args.optionLabel) return;

  const row = rows.find(
    ({ item, content }) =>
      item && content && !item.isUnlisted && lacksLabel(content, item.labelIfAny),
  );
  if (!row || !isFirstWarning(args, '<:option>')) return;

  const text = row.content!.textContent.replace(/\s+/g, ' ').trim();
  warn(
    `${component}: a row shows "${text}", but its label is "${row.item!.labelIfAny}". Typing finds the label, and a screen reader says it. Add @optionLabel, with a path or a function that gives the text that the user sees.`,
    { id: 'ember-native-select.row-without-label' },
  );
}
