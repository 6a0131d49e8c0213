import type {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
  XTimeSelect,
} from './index.ts';

/** Extend Glint's `Registry` with this to type-check `.hbs` templates. */
export default interface Registry {
  XChipSelect: typeof XChipSelect;
  'x-chip-select': typeof XChipSelect;
  XDropdownSelect: typeof XDropdownSelect;
  'x-dropdown-select': typeof XDropdownSelect;
  XFilterSelect: typeof XFilterSelect;
  'x-filter-select': typeof XFilterSelect;
  XSelect: typeof XSelect;
  'x-select': typeof XSelect;
  XSelectField: typeof XSelectField;
  'x-select-field': typeof XSelectField;
  XTimeSelect: typeof XTimeSelect;
  'x-time-select': typeof XTimeSelect;
}
