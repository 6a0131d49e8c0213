import { ListingRows } from '../dropdown/listing-rows.ts';
import { SearchCombobox } from '../dropdown/search-combobox.ts';

import type { ChipModel } from './chip-model.ts';

/** The dropdown of an XChipSelect. Its input never shows a label. */
export class ChipCombobox extends SearchCombobox<ChipModel> {
  readonly rows: ListingRows = new ListingRows(this.model, false);

  get text(): string {
    return this.model.draft.text;
  }

  override get isBlank(): boolean {
    return this.model.adder === 'text' && !this.model.draft.query;
  }

  protected override enterText(event: Event): boolean {
    if (super.enterText(event)) return true;

    const { model } = this;
    const endsEntry = model.draft.query ? model.isDuplicate : model.draft.setAside.length > 0;

    if (endsEntry) this.popup.closeWith(() => model.handOver({ event }));
    return endsEntry;
  }
}
