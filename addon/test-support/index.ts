export {
  clearSelection,
  listedLabels,
  removeChip,
  searchFor,
  selectedLabels,
  selectOption,
} from './helpers.ts';
