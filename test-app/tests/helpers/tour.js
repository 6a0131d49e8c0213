import { findAll } from '@ember/test-helpers';
import { openDropdown, searchFor } from 'ember-native-select/test-support';

import { key } from './index.js';

/** Opens and searches each control in the page or in a part of it, as some warnings come only then. */
export async function tryEveryControl(scope = '') {
  const controls = findAll(`${scope} :is([role=combobox], input.x-filter-select__input)`).filter(
    (one) =>
      one.checkVisibility() && !one.matches(':disabled, [readonly], [aria-readonly], [inert] *'),
  );
  for (const control of controls) {
    if (control.role === 'combobox') await openDropdown(control);
    if (control.matches('input, [data-searchable]')) await searchFor(control, 'a');
    await key('Escape');
  }
}
