import { tracked } from '@glimmer/tracking';

import { afterListeners, isByKeyOrReader, isTag } from '../dom/events.ts';
import { isComposing } from '../dom/keys.ts';
import { ScreenReaderPause } from '../speech/screen-reader-pause.ts';

import type { ChipModel } from './chip-model.ts';

/** On macOS an arrow opens the list, whose keys the page never hears: a key that is never released must expire. */
const KEY_EFFECT_MS = 300;

/**
 * A closed select, like a list box, fires `change` for each option that the
 * keyboard passes. Such an option is only a candidate, until Enter adds it.
 */
export class BrowsedOption {
  @tracked value: unknown = null;

  /**
   * To a screen reader the option has the focus. So one that is added stays until the reader has
   * moved to the prompt, which is enabled meanwhile: Chromium tells of no disabled option.
   */
  readonly pause = new ScreenReaderPause();

  readonly #model: ChipModel;
  #browsedAt?: number;

  constructor(model: ChipModel) {
    this.#model = model;
    model.control.view = { onPartBlur: this.#dismiss, onReset: this.#dismiss };
  }

  get statusMessage(): string | undefined {
    const { listing, messages } = this.#model;
    if (this.value == null) return undefined;
    return messages.confirm(listing.itemsFor([this.value])[0]!.label);
  }

  onChange = (value: unknown, event: Event): void => {
    const isBrowsing =
      this.#browsedAt !== undefined && event.timeStamp - this.#browsedAt < KEY_EFFECT_MS;

    this.value = isBrowsing ? value : null;
    if (!isBrowsing && value != null) {
      this.#model.pick(this.#model.listing.itemsFor([value]), event);
    }
  };

  onKeyDown = (event: KeyboardEvent): void => {
    const { key, target } = event;
    const opensOrConfirms =
      event.altKey || key === 'Enter' || key === 'F4' || (key === ' ' && this.value == null);
    this.#browsedAt = isTag(target, 'select') && !opensOrConfirms ? event.timeStamp : undefined;

    if (this.value == null || isComposing(event) || (key !== 'Enter' && key !== 'Escape')) {
      return;
    }
    event.preventDefault();
    if (key === 'Escape') event.stopPropagation();
    else if (isByKeyOrReader(event)) this.pause.start();
    this.onChange(key === 'Enter' ? this.value : null, event);
  };

  /** The row is selected already, so the browser fires no `change`. */
  onClick = (event: MouseEvent): void => {
    const { value } = this;
    const isOnRow = (event.target as Element).closest('option')?.selected;
    if (value != null && isOnRow) afterListeners(event, () => this.onChange(value, event));
  };

  endBrowsing = (): void => {
    this.#browsedAt = undefined;
  };

  readonly #dismiss = (): void => {
    if (this.value != null) this.value = null;
  };
}
