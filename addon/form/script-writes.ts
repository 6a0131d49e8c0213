// A hidden field holds the control's value, and returns to it when a script writes another.
import { isTesting, macroCondition } from '@embroider/macros';

import { browserModifier } from '../dom/modifiers.ts';
import { watchedProperty, writeUnwatched } from '../dom/watched-property.ts';
import { isFormNotification } from './form-events.ts';
import { replaceFocusMethod } from './hidden-field.ts';

/** The hidden select has options for the value alone. */
function selectAll({ options }: HTMLSelectElement): void {
  for (const option of options) writeUnwatched(option, 'selected', true);
}

const SELECTION = {
  value: watchedProperty('value', selectAll),
  selectedIndex: watchedProperty('selectedIndex', selectAll),
};

const SELECTED = watchedProperty('selected', (option) => writeUnwatched(option, 'selected', true));

/**
 * Ember's `select` and `fillIn` would seem to work, and leave the value as it was. Unlike a script
 * of the app's, they focus the field before they fire `change`.
 */
function refuseTestHelpers(field: HTMLElement): void {
  if (Object.hasOwn(field, 'dispatchEvent')) return;

  let wasFocused = false;
  const ownFocus = field.focus.bind(field);
  function focus(): void {
    wasFocused = true;
    ownFocus();
  }

  replaceFocusMethod(field, focus);
  field.dispatchEvent = (event) => {
    if (wasFocused && event.type === 'change' && field.isConnected && !isFormNotification(event)) {
      wasFocused = false;
      throw new Error(
        "ember-native-select: a hidden field only submits the control's value, and cannot change it. Use selectOption from 'ember-native-select/test-support'.",
      );
    }
    return EventTarget.prototype.dispatchEvent.call(field, event);
  };
}

/** Goes on the hidden select, with whatever its options are rendered from. */
export const keepSelection = browserModifier((select: HTMLSelectElement, [options]: [unknown]) => {
  void options;
  Object.defineProperties(select, SELECTION);
  for (const option of select.options) Object.defineProperty(option, 'selected', SELECTED);
  if (macroCondition(isTesting())) refuseTestHelpers(select);
});

/** Gives a hidden input its value. It is the default too, so that the browser's reset leaves it alone. */
export const keepValue = browserModifier((input: HTMLInputElement, [value = '']: [string?]) => {
  const restore = () => writeUnwatched(input, 'value', value);
  input.defaultValue = value;
  restore();
  Object.defineProperty(input, 'value', watchedProperty('value', restore));
});
