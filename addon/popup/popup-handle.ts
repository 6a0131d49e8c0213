import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { assertSelected } from '../values/assertions.ts';
import { isPickable, type Item } from '../values/items.ts';
import { isList, SELECT_LIMITS, toArray } from '../values/lists.ts';
import { distinct } from '../values/matching.ts';
import { unwrap } from '../values/read.ts';

import type { PopupHandle } from './popup-args.ts';
import type { Popup } from './popup.ts';

/** `popup.select` may be called with no event, or with something else in its place. */
const eventOr = (event: unknown): Event =>
  typeof (event as Partial<Event> | undefined)?.composedPath === 'function'
    ? (event as Event)
    : new Event('change');

function membersOf(value: unknown): readonly unknown[] {
  if (isList(value)) return toArray(value, 'popup.select', { ...SELECT_LIMITS, most: Infinity });
  return value == null ? [] : [value];
}

/** Makes what a header or a footer receives. Its getters are tracked. */
export function handleFor(popup: Popup): PopupHandle {
  const { owner } = popup;
  const matches = (): readonly Item[] => owner.rows.matches ?? owner.rows.items;

  function select(value: unknown, event?: Event): void {
    if (!popup.isInteractive) return;

    const { selection } = owner.control;
    const { isMultiple } = selection;
    if (macroCondition(isDevelopingApp())) {
      assertSelected(owner.control.component, value, isMultiple);
    }
    const values = isMultiple ? membersOf(value) : [unwrap(value) ?? null];

    // A server's answer holds the items of these values, and goes with the query.
    selection.rememberItemsOf?.(values);
    popup.closeOnSelect(() => owner.onSelect(values, eventOr(event)));
  }

  return {
    get query() {
      return popup.query;
    },
    get count() {
      return matches().length;
    },
    get values() {
      const items = distinct(matches().filter(isPickable));
      return items.map((item) =>
        owner.rows.reportedFor ? owner.rows.reportedFor(item) : item.value,
      );
    },
    select,
    close: () => popup.dismiss('app'),
  };
}
