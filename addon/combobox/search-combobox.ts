import { run } from '@ember/runloop';

import { Combobox, type ComboboxRules } from './combobox.ts';
import { SearchRows } from './search-rows.ts';

import type { SearchModel } from '../search/text-entry.ts';
import type { Item } from '../values/items.ts';

interface Rules extends Pick<ComboboxRules, 'text'> {
  /** There is nothing to list but the row that creates. */
  isTextOnly?(): boolean;
  /** Enter commits the text, whichever row is active. */
  endsEntry?(): boolean;
}

/** The combobox of the filter and of the chips: typing narrows its rows. */
export function searchCombobox(view: object, model: SearchModel, own: Rules): Combobox {
  const { entry, results, selection, source } = model;
  const { draft, queue } = entry;
  const rows = new SearchRows(model);
  const combobox = new Combobox(view, model, {
    rows,
    listLabel: () => model.messages.list,
    text: own.text,
    isMultiple: () => results.rowsToggle,
    isBlank: () => !!own.isTextOnly?.() && !draft.query,
    onOpen() {
      selection.forgetRemoved();
      source.ask();
    },
    onEscape: () => entry.unsettled.discard(true),
    onPick,
    onSelect: (values, event) => entry.replace(values, event),
    enterText,
    listAnnouncement: (list) => rows.announcementOf(list, draft.text),
  });
  const { popup } = combobox;

  entry.view.subscribe(view, {
    leaving: () => (own.isTextOnly?.() ? 'commit' : 'match'),
    reached: () => combobox.reached,
    showMatches: popup.open,
    endQuery(isOption) {
      // Where the rows stay in view, so does the query that found an option, unless a chip takes its place.
      const staysOpen = combobox.isMultiple && popup.isOpen;
      if (staysOpen && isOption && !results.hasChips) draft.spend();
      else draft.discard();
      if (staysOpen) source.ask();
    },
  });

  function onPick(item: Item, event: Event): void {
    if (results.omitsChosen) stepAside();
    if (item === rows.createRow) entry.commit({ event });
    else entry.toggle(item, event);
    if (popup.isInteractive && combobox.isBlank) popup.close('select');
  }

  /** A picked row leaves the list. If the popup stays open, the row's neighbour becomes active. */
  function stepAside(): void {
    const cursor = popup.list?.cursor;
    if (!cursor || draft.query) return cursor?.reset();

    const from = cursor.index;
    cursor.step(1);
    if (cursor.index === from) cursor.step(-1);
  }

  function enterText(event: Event): boolean {
    const isWaiting = !draft.isLoose && (draft.is('waiting') || queue.isLookingUp);

    if (entry.isEmptied) popup.closeNow('select', () => entry.clear(event));
    else if (draft.isLoose && results.isAwaited) run(() => commitEarly(event));
    else if (!isWaiting && own.endsEntry?.()) {
      popup.closeNow('select', () => entry.commit({ event }));
    } else return isWaiting || source.isStale;
    return true;
  }

  /** The popup stays open for the answer, in case nothing matches. */
  function commitEarly(event: Event): void {
    popup.list!.cursor.reset();
    entry.commit({ event, prefersSearch: rows.createsLast, onCommitted: closeIfIdle });
  }

  function closeIfIdle(): void {
    if (!popup.isInteractive) return;
    if (!draft.query && queue.pending.length === 0 && !combobox.reached) popup.closeOnSelect();
  }

  return combobox;
}
