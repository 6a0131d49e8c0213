import { next, schedule } from '@ember/runloop';

import { afterDispatch, rootOf } from '../control/events.ts';
import { toReported } from '../values/value-state.ts';

import type { SelectContext } from './context.ts';
import type { ShownSelection } from './shown-selection.ts';

/** Carries the user's picks, and what else happens to the `<select>`, to the app. */
export function listen(
  select: HTMLSelectElement,
  { args, state }: SelectContext,
  shown: ShownSelection,
  signal: AbortSignal,
): void {
  const root = rootOf(select);

  function onPick(event: Event): void {
    if (event.target !== select) return;

    if (args.readonly) {
      // As on a read-only input, no listener hears of it or reads the refused value.
      event.stopImmediatePropagation();
      return shown.restore();
    }

    if (event.type === 'input') shown.holdForInput(event);
    else state.report(shown.holdForChange(event), select.multiple, event);
  }

  function onReset(event: Event): void {
    if (event.target !== select.form) return;

    shown.prepareReset();
    afterDispatch(event, () => {
      schedule('afterRender', shown.restore);
      if (select.isConnected && !event.defaultPrevented) state.reset(select.multiple, event);
    });
  }

  function notify(event: Event, name: 'onBlur' | 'onFocusOut' | 'onClick'): void {
    if (select.isConnected) args[name]?.(toReported(shown.read(), select.multiple), event);
  }

  function on(target: EventTarget, type: string, listener: (event: Event) => unknown): void {
    target.addEventListener(type, listener, { capture: true, signal });
  }

  // Heard at the top, so that the hold begins before any listener of the app can cause a render.
  on((root as Document).defaultView ?? root, 'input', onPick);
  on(select, 'change', onPick);
  on(root, 'reset', onReset);
  on(window, 'pageshow', () => next(shown.restore));
  on(select, 'click', (event) => notify(event, 'onClick'));

  // Scheduled, since a render that removes or disables the select takes its focus away in mid-render.
  on(select, 'focusout', (event) => schedule('actions', () => notify(event, 'onFocusOut')));
  on(select, 'blur', (event) => {
    if (event.target === select) schedule('actions', () => notify(event, 'onBlur'));
  });
}
