export { openDropdown, selectOption, toggleOption } from './picking.ts';
export { listedLabels, selectedLabels } from './reading.ts';
export { clearSelection, removeChip } from './removing.ts';
export { createOption, searchFor } from './typing.ts';
