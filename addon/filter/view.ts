import type { GivenBlocks, PopupBlocks } from '../dropdown/types.ts';
import type { FilterModel } from './filter-model.ts';

/** What XFilterSelect hands to either of its views. */
export interface FilterViewSignature {
  Element: HTMLInputElement;
  Args: { model: FilterModel; given: GivenBlocks & { selected?: boolean; actions?: boolean } };
  Blocks: PopupBlocks & { selected: []; actions: [] };
}

/** For a button that goes as it is pressed, and would take the focus with it. */
export const fromInput =
  (action: (event: Event) => void) =>
  (event: Event): void => {
    event.preventDefault();
    (event.target as Element).closest('.x-filter-select')!.querySelector('input')!.focus();
    action(event);
  };
