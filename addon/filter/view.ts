import type { GivenBlocks, PopupBlocks } from '../popup/popup-args.ts';
import type { FilterModel } from './filter-model.ts';

/** What XFilterSelect hands to either of its views. */
export interface FilterViewSignature {
  Element: HTMLInputElement;
  Args: { model: FilterModel; given: GivenBlocks };
  Blocks: PopupBlocks & { selected: []; actions: [] };
}
