import type { XSelect } from './index.ts';

/** Extend Glint's `Registry` with this to type-check `.hbs` templates. */
export default interface Registry {
  XSelect: typeof XSelect;
  'x-select': typeof XSelect;
}
