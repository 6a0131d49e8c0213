import { clamp } from './geometry.ts';

/** Safari ends a composition before the key that ends it, and marks that key with code 229. */
function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** WebKit on Linux gives Shift+Tab no name. */
export const isTab = ({ key, keyCode }: KeyboardEvent): boolean => key === 'Tab' || keyCode === 9;

/** Control with Alt is AltGr on Windows, which some keyboards need for their own letters. */
export function isShortcut(event: KeyboardEvent): boolean {
  const { key = '', ctrlKey, metaKey, altKey } = event;
  const isAltGr = event.getModifierState?.('AltGraph') || (altKey && key > 'z');
  return metaKey || (ctrlKey && !isAltGr);
}

/** Whether a key types a letter, a digit or a sign. With Alt, only a sign beyond ASCII counts. */
export function isCharacter(event: KeyboardEvent): boolean {
  const { key = '', altKey } = event;
  const isMenuKey = altKey && key <= 'z' && !event.getModifierState('AltGraph');
  return [...key].length === 1 && key !== ' ' && !isShortcut(event) && !isMenuKey;
}

/** Whether a key types a character, or begins one by an accent or an input method. */
export const startsText = (event: KeyboardEvent): boolean =>
  isCharacter(event) || event.key === 'Dead' || event.key === 'Process';

/**
 * Call this first in a key handler, and return if it is false. It leaves alone a key that the app
 * or an input method has used. It cancels the repeats of a held key that must act once.
 *
 * @param actOnce the keys besides Enter that pick or remove
 */
export function acceptKey(event: KeyboardEvent, ...actOnce: string[]): boolean {
  if (isComposing(event)) return false;
  if (event.repeat && ['Enter', ...actOnce].includes(event.key)) event.preventDefault();
  return !event.defaultPrevented;
}

const PAGE_ROWS = 10;

/** How many rows a key moves through a list. */
export const ROW_STEPS: Partial<Record<string, number>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE_ROWS,
  PageUp: -PAGE_ROWS,
};

/** The same, in a list that has the focus itself. In a text input, Home and End move the caret. */
export const LIST_STEPS: typeof ROW_STEPS = { ...ROW_STEPS, Home: -Infinity, End: Infinity };

/** The row that is `step` rows on, past any that cannot be picked. It stops at the ends. */
export function stepThrough<Row>(
  rows: readonly Row[],
  from: number,
  step: number,
  canPick: (row: Row) => boolean,
): number {
  const direction = Math.sign(step);
  const target = clamp(from + step, 0, rows.length - 1);

  for (let i = target; i >= 0 && i < rows.length; i += direction) if (canPick(rows[i]!)) return i;
  for (let i = target; i >= 0 && i < rows.length && i !== from; i -= direction) {
    if (canPick(rows[i]!)) return i;
  }
  return from;
}
