export { default as XChipSelect, type XChipSelectSignature } from './chips/x-chip-select.gts';
export {
  default as XDropdownSelect,
  type XDropdownSelectSignature,
} from './dropdown-select/x-dropdown-select.gts';
export {
  default as XFilterSelect,
  type XFilterSelectSignature,
} from './filter/x-filter-select.gts';
export { configure } from './i18n/configure.ts';
export { messageHelpers } from './i18n/helpers.ts';
export type { Messages } from './locales/en.ts';
export {
  default as XSelect,
  type XSelectOption,
  type XSelectSignature,
} from './select/x-select.gts';
export { default as XSelectField, type XSelectFieldSignature } from './field/x-select-field.gts';
export { default as XTimeSelect, type XTimeSelectSignature } from './time/x-time-select.gts';
export type {
  XChipSelectArgs,
  XChipSelectBlocks,
  XDropdownSelectArgs,
  XDropdownSelectBlocks,
  XFilterSelectArgs,
  XFilterSelectBlocks,
  XSelectArgs,
  XSelectBlocks,
  XSelectFieldArgs,
  XSelectValue,
  XTimeSelectArgs,
} from './wrapper-types.ts';
