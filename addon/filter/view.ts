import type { HasBlock, PopupBlocks } from '../popup/popup-args.ts';
import type { FilterModel } from './filter-model.ts';

/** What XFilterSelect hands to either of its views. */
export interface FilterViewSignature {
  Element: HTMLInputElement;
  Args: { model: FilterModel; hasBlock: HasBlock };
  Blocks: PopupBlocks & { selected: []; actions: [] };
}
