export { default as XChipSelect, type XChipSelectSignature } from './components/x-chip-select.gts';
export {
  default as XFilterSelect,
  type XFilterSelectSignature,
} from './components/x-filter-select.gts';
export { default as XSelect, type XSelectSignature } from './components/x-select.gts';
export {
  default as XSelectField,
  type XSelectFieldSignature,
} from './components/x-select-field.gts';
export { default as XTimeSelect, type XTimeSelectSignature } from './components/x-time-select.gts';
