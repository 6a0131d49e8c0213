import { tracked } from '@glimmer/tracking';

import { isTag } from '../dom/events.ts';
import { acceptKey, LIST_STEPS, startsText, stepThrough } from '../dom/keys.ts';

import type { SearchModel } from '../search/text-entry.ts';
import type { Item } from '../values/items.ts';
import type { InlineRows } from './inline-rows.ts';

const listOf = (event: Event) => event.currentTarget as HTMLSelectElement;
const optionOf = (event: Event) => (event.target as Element).closest('option');

/**
 * The keys and clicks of the inline list. In a native multiple list, an arrow or a plain click
 * would replace the whole selection, which a search has built up one item at a time.
 */
export class ListInput {
  /** In a multiple list, the row that the keys or the last click have reached. */
  @tracked private cursor?: { key: unknown; query: string; isByKey: boolean };

  constructor(
    private readonly model: SearchModel,
    private readonly inline: InlineRows,
  ) {}

  /** The position of the row to mark, or -1. */
  get markedIndex(): number {
    return this.cursor?.isByKey ? this.#cursorIndex : -1;
  }

  /** The row that the user has reached, else the first match. A pinned row is only the old value. */
  reachedIn(list: HTMLSelectElement, focused?: HTMLOptionElement | null): Item | undefined {
    const { rows, pinned, listed } = this.inline;
    const { results, selection, source } = this.model;
    const index = focused?.index ?? (results.rowsToggle ? this.#cursorIndex : list.selectedIndex);
    const isOldValue = !results.rowsToggle && index < pinned.length && !!results.query;

    if (index >= 0 && !isOldValue) return rows[index];
    return source.pending === 'query' ? undefined : listed.find(selection.canPick);
  }

  /** Handles Enter in the input. */
  enterText(event: KeyboardEvent): void {
    const { args, entry, results } = this.model;
    // Among chips, Enter creates only as one of `@separators`, and then does not come here.
    const mayCreate = !results.hasChips || !args.onCreate;
    if (entry.draft.is('waiting')) return;
    if (results.isAwaited || (mayCreate && entry.newWord)) {
      return entry.commit({ event, mayCreate });
    }
    if (!results.enterTarget) return;

    event.preventDefault();
    entry.pick([results.enterTarget], event);
  }

  onKeyDown = (event: KeyboardEvent): void => {
    if (startsText(event) && !event.defaultPrevented && this.#sendsTextToInput) {
      return this.model.control.focusInput();
    }
    if (!acceptKey(event, ' ')) return;

    // Under `appearance: base-select` the arrows move the focus among the options, and drop nothing.
    const isOwn = this.model.results.rowsToggle && isTag(event.target, 'select');
    const { key = '' } = event;
    const step = LIST_STEPS[key];
    const { args, selection, source } = this.model;

    if (source.isStale && (key === 'Enter' || step || key.startsWith('Arrow'))) {
      // These keys would pick a row of the last answer.
      event.preventDefault();
      if (key === 'Enter' && !args.readonly) this.enterText(event);
    } else if (key === 'Enter' || (isOwn && key === ' ' && !source.isStale)) {
      event.preventDefault();
      this.#take(this.reachedIn(listOf(event), optionOf(event)), event);
    } else if (isOwn && step) {
      event.preventDefault();
      this.#moveTo(stepThrough(this.inline.rows, this.#cursorIndex, step, selection.canPick), true);
    } else if (key === ' ' && source.isStale) this.model.control.focusInput();
  };

  /** Handles the mouse. The second click of a double one is ignored, as the rows may have shifted. */
  onMouse = (event: MouseEvent): void => {
    const option = optionOf(event);
    const isRepeat = event.detail > 1;
    if (!option || !(this.model.results.rowsToggle || isRepeat)) return;

    event.preventDefault();
    if (event.type === 'mousedown') listOf(event).focus();
    if (event.type !== 'click' || isRepeat) return;

    this.inline.press.untilDispatched(event);
    const { rows } = this.inline;
    const from = this.#cursorIndex;
    const [first, last] = [Math.min(from, option.index), Math.max(from, option.index)];
    const item = rows[option.index];

    this.#moveTo(option.index, false);
    if (event.shiftKey && from >= 0 && !this.model.args.readonly) {
      this.model.entry.pick(
        rows.slice(first, last + 1).filter(this.model.selection.canPick),
        event,
      );
    } else {
      this.#take(item, event);
    }
  };

  onBlur = (): void => {
    if (this.cursor?.isByKey) this.cursor = undefined;
  };

  /** Only in a plain single list do letters select a row, as they do in any list box. */
  get #sendsTextToInput(): boolean {
    const { args, selection, source } = this.model;
    return selection.isMultiple || source.isStale || !!args.onCreate;
  }

  get #cursorIndex(): number {
    const { cursor } = this;
    if (cursor?.query !== this.model.results.query) return -1;
    return this.inline.rows.findIndex(({ key }) => key === cursor.key);
  }

  #moveTo(index: number, isByKey: boolean): void {
    const row = this.inline.rows[index];
    if (row) this.cursor = { key: row.key, query: this.model.results.query, isByKey };
  }

  #take(item: Item | undefined, event: Event): void {
    const { selection, args, entry } = this.model;
    if (!item || args.readonly || !selection.canPick(item)) return;

    entry.toggle(item, event);
  }
}
