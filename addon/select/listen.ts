import { next, schedule } from '@ember/runloop';

import { afterDispatch, capture, captureShared, isDropDown } from '../dom/events.ts';
import { watchFocus } from '../dom/focus.ts';
import { followRoot } from '../dom/roots.ts';
import { isFormNotification, listenToForm } from '../form/form-events.ts';
import { callHandler } from '../values/boundary.ts';
import { toReported } from '../values/value-state.ts';

import type { SelectContext } from './context.ts';
import type { ShownSelection } from './shown-selection.ts';

/** The picker of a customizable select is part of the page. Its Escape must not also close a dialog. */
function keepEscape(event: KeyboardEvent): void {
  const isInPicker = event.target !== event.currentTarget && isDropDown(event.currentTarget);
  if (event.key === 'Escape' && isInPicker) event.stopPropagation();
}

/** Carries the user's picks, and what else happens to the `<select>`, to the app. */
export function listen(
  select: HTMLSelectElement,
  { args, state }: SelectContext,
  shown: ShownSelection,
  signal: AbortSignal,
): void {
  function onPick(event: Event): void {
    if (event.target !== select || isFormNotification(event)) return;

    if (args.readonly) {
      // As on a read-only input, no listener hears of the pick or reads the refused value.
      event.stopImmediatePropagation();
      return shown.restore();
    }

    if (event.type === 'input') shown.holdForInput(event);
    else state.report(shown.holdForChange(event), select.multiple, event);
  }

  function notify(event: Event, name: 'onBlur' | 'onFocusOut' | 'onClick'): void {
    if (!select.isConnected) return;
    callHandler(`@${name}`, () => args[name]?.(toReported(shown.read(), select.multiple), event));
  }

  followRoot(select, signal, (root, stay) => {
    // `input` is heard at the window, so that the pick is held before any listener of the app can
    // cause a render.
    captureShared((root as Document).defaultView ?? root, 'input', stay, onPick);
    captureShared(select.ownerDocument.defaultView ?? root, 'pageshow', stay, () =>
      next(shown.restore),
    );
  });
  capture(select, 'change', signal, onPick);
  select.addEventListener('keydown', keepEscape, { signal });
  capture(select, 'click', signal, (event) => notify(event, 'onClick'));

  listenToForm(select, signal, {
    form: () => select.form,
    beforeReset(event) {
      shown.prepareReset();
      afterDispatch(event, () => schedule('afterRender', shown.restore));
    },
    reset: (event) => state.reset(select.multiple, event),
    beforeSubmit: shown.reconcile,
  });

  watchFocus(select, signal, ({ event }, hasLeft) => {
    if (!hasLeft) return;
    shown.reconcile();
    notify(event, 'onBlur');
  });
  // `@onFocusOut` is scheduled, since a render that removes or disables the select takes its focus
  // in mid-render.
  capture(select, 'focusout', signal, (event) =>
    schedule('actions', () => notify(event, 'onFocusOut')),
  );
}
