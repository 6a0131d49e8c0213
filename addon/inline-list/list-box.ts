// A native list box, as far as the three engines agree on it.
import { schedule } from '@ember/runloop';

import { scrollTo } from '../dom/geometry.ts';
import { browserModifier } from '../dom/modifiers.ts';

/** Whether a list is scrolled to within two rows of its end. One that is not laid out never is. */
export function isAtEnd({
  scrollTop,
  scrollHeight,
  clientHeight,
  size,
}: HTMLSelectElement): boolean {
  return clientHeight > 0 && scrollHeight - scrollTop - clientHeight <= (2 * clientHeight) / size;
}

/** Firefox and WebKit scroll back to the selection as they lay out new rows, now or in the next frame. */
export function keepScrolledTo(list: HTMLSelectElement, top: number): void {
  const restore = () => {
    if (list.scrollTop < top) scrollTo(list, top);
  };
  restore();
  requestAnimationFrame(restore);
}

/** WebKit gives its rows no boxes, so `scrollIntoView` does nothing there. */
function reveal(list: HTMLSelectElement, option: HTMLOptionElement): void {
  const rows = [...list.querySelectorAll('optgroup, option')];
  const height = list.scrollHeight / rows.length;
  const top = rows.indexOf(option) * height;

  if (option.offsetHeight > 0) option.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  else scrollTo(list, Math.min(top, Math.max(list.scrollTop, top + height * (1 - list.size))));
}

/** Marks the row that the keys have reached, which a multiple list could show only by selecting it. */
export const markRow = browserModifier((list: HTMLSelectElement, [index]: [number, unknown]) => {
  let option: HTMLOptionElement | undefined;

  // The options render in a modifier of their own, which may come after this one.
  schedule('afterRender', () => {
    option = list.options[index];
    if (!option) return;
    Object.assign(option.style, {
      outline: '2px solid',
      outlineOffset: '-2px',
      backgroundColor: '#8885',
    });
    reveal(list, option);
  });
  return () => option?.removeAttribute('style');
});
