import { modifier } from 'ember-modifier';

import { rootOf } from '../control/events.ts';

/** `<label for>` does nothing for a group, such as XTimeSelect's. This names it, and makes a click focus it. */
export const labelGroup = modifier((label: HTMLLabelElement, [id]: [string]) => {
  const group = rootOf(label).getElementById(id);
  if (!group || label.control) return;

  if (!group.hasAttribute('aria-labelledby')) group.setAttribute('aria-labelledby', label.id);
  label.onclick = () =>
    group.querySelector<HTMLElement>('input:not([type=hidden]),select')?.focus();
});
