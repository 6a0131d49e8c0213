import { SearchCombobox } from '../combobox/search-combobox.ts';
import { SearchRows } from '../combobox/search-rows.ts';

import type { Item } from '../values/items.ts';
import type { ChipModel } from './chip-model.ts';

/** The dropdown of an XChipSelect. Its input never shows a label. */
export class ChipCombobox extends SearchCombobox<ChipModel> {
  readonly rows: SearchRows = new SearchRows(this.model);

  get text(): string {
    return this.model.draft.text;
  }

  override get isBlank(): boolean {
    return this.model.adder === 'text' && !this.model.draft.query;
  }

  /** A picked row leaves the list. If the popup stays open, the row's neighbour becomes active. */
  override onPick(item: Item, event: Event): void {
    const cursor = this.popup.list?.cursor;
    const from = cursor?.index;
    if (this.query) cursor?.reset();
    else cursor?.step(1);
    if (cursor && !this.query && cursor.index === from) cursor.step(-1);

    super.onPick(item, event);
    if (this.popup.isInteractive && this.isBlank) this.popup.close();
  }

  protected override enterText(event: Event): boolean {
    if (super.enterText(event)) return true;

    const { model } = this;
    const endsEntry = model.draft.query ? model.isDuplicate : model.draft.setAside.length > 0;

    if (endsEntry) this.popup.closeWith(() => model.commit({ event }));
    return endsEntry;
  }
}
