import { tracked } from '@glimmer/tracking';

import { isTag } from '../control/events.ts';
import { isComposing } from '../control/keys.ts';

/** On macOS an arrow opens the list, whose keys the page never hears: a key that is never released must expire. */
const KEY_EFFECT_MS = 300;

/**
 * A closed select, like a list box, fires `change` for each option that the
 * keyboard passes. Such an option is only a candidate, until Enter adds it.
 */
export class BrowsedOption {
  @tracked candidate: unknown = null;

  readonly #add: (value: unknown, event: Event) => void;
  #browsedAt?: number;

  constructor(add: (value: unknown, event: Event) => void) {
    this.#add = add;
  }

  onChange = (value: unknown, event: Event): void => {
    const isBrowsing =
      this.#browsedAt !== undefined && event.timeStamp - this.#browsedAt < KEY_EFFECT_MS;

    this.candidate = isBrowsing ? value : null;
    if (!isBrowsing && value != null) this.#add(value, event);
  };

  onKeyDown = (event: KeyboardEvent): void => {
    const { key, target } = event;
    const opensOrConfirms =
      event.altKey || key === 'Enter' || key === 'F4' || (key === ' ' && this.candidate == null);
    this.#browsedAt = isTag(target, 'select') && !opensOrConfirms ? event.timeStamp : undefined;

    if (this.candidate == null || isComposing(event) || (key !== 'Enter' && key !== 'Escape')) {
      return;
    }
    event.preventDefault();
    this.onChange(key === 'Enter' ? this.candidate : null, event);
  };

  endBrowsing = (): void => {
    this.#browsedAt = undefined;
  };

  /** For focus leaving and for a form reset. */
  dismiss = (): void => {
    if (this.candidate != null) this.candidate = null;
  };
}
