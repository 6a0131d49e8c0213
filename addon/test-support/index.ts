export {
  clearSelection,
  createOption,
  listedLabels,
  openDropdown,
  removeChip,
  searchFor,
  selectedLabels,
  selectOption,
  toggleOption,
} from './helpers.ts';
