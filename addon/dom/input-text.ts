import { capture } from './events.ts';
import { isFocused } from './focus.ts';
import { browserModifier } from './modifiers.ts';

/** Puts the caret some characters before the end. In Safari that would take the focus, so it has to be there. */
export function placeCaret(input: HTMLInputElement, fromEnd = 0): void {
  const at = Math.max(0, input.value.length - fromEnd);
  if (isFocused(input)) input.setSelectionRange(at, at);
}

/** Gives an input its text, in place of a bound `value`, which only a server needs. */
export const showText = browserModifier((input: HTMLInputElement, [text]: [string]) => {
  const { value } = input;
  if (value === text) return;
  // An empty input, as at the first render, has no composition and no caret to look after.
  if (!value) return void (input.value = text);

  const { selectionEnd } = input;
  // Firefox ends a composition inside the write, and its listeners would change state in mid-render.
  const writing = new AbortController();
  for (const type of ['compositionend', 'input']) {
    capture(input, type, writing.signal, (event) => event.stopImmediatePropagation());
  }
  input.value = text;
  writing.abort();

  // Where an entry has left the start of the text, the caret keeps its place in the rest.
  if (text && value.endsWith(text)) placeCaret(input, value.length - selectionEnd!);
});
