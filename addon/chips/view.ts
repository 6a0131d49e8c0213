import type { HasBlock, PopupBlocks } from '../popup/popup-args.ts';
import type { Item } from '../values/items.ts';
import type { ChipModel } from './chip-model.ts';

/** What XChipSelect hands to either of its views. */
export interface ChipViewSignature {
  Element: HTMLSelectElement | HTMLInputElement;
  Args: { model: ChipModel; hasBlock: HasBlock };
  Blocks: PopupBlocks & { chip: [item: Item, value: unknown] };
}
