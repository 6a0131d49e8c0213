import { SearchCombobox } from '../combobox/search-combobox.ts';
import { SearchRows } from '../combobox/search-rows.ts';
import { MOST_SUMMED_UP } from '../speech/phrases.ts';

import type { Item } from '../values/items.ts';
import type { FilterModel } from './filter-model.ts';

/** The dropdown of an XFilterSelect. Its input shows the choice, until the user types over it. */
export class FilterCombobox extends SearchCombobox<FilterModel> {
  readonly rows: SearchRows = new SearchRows(this.model);

  override get isMultiple(): boolean {
    return this.model.selection.isMultiple;
  }

  get summary(): string {
    return this.model.selection.chosen
      .slice(0, MOST_SUMMED_UP)
      .map(({ label }) => label)
      .join(', ');
  }

  get text(): string {
    const { draft } = this.model;
    return draft.is('untouched') && !(this.isMultiple && this.popup.isOpen)
      ? this.summary
      : draft.text;
  }

  override onPick(item: Item, event: Event): void {
    const { isOpen } = this.popup;
    const isToggle = this.isMultiple && item !== this.rows.createRow;
    if (isToggle && this.rows.isChosen(item)) this.model.drop(item, event);
    else super.onPick(item, event);

    // With no list left to narrow, the query gives way to the summary.
    if (isToggle && !isOpen && this.popup.isInteractive) this.model.draft.discard();
  }

  protected override get leavingRemovesButton(): boolean {
    return this.model.isEmptied;
  }

  protected override enterText(event: Event): boolean {
    const { isEmptied } = this.model;
    if (isEmptied) this.popup.closeWith(() => this.model.clear(event));
    return isEmptied || super.enterText(event);
  }
}
