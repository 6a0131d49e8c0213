import { tracked } from '@glimmer/tracking';

import { afterListeners, isByKeyOrReader, isTag } from '../dom/events.ts';
import { ScreenReaderPause } from '../speech/screen-reader-pause.ts';

import type { ChipModel } from './chip-model.ts';

/**
 * How long after a key a `change` counts as browsing. On macOS an arrow opens the list, and the
 * page never hears that key's release.
 */
const KEY_EFFECT_MS = 300;

/**
 * A closed select, like a list box, fires `change` for each option that the
 * keyboard passes. Such an option is only a candidate, until Enter adds it.
 */
export class BrowsedOption {
  @tracked value: unknown = null;

  /**
   * Keeps an added option listed until a screen reader has moved from it to the prompt. The prompt
   * is enabled meanwhile, as Chromium does not tell a screen reader of a disabled option.
   */
  readonly pause: ScreenReaderPause;

  readonly #model: ChipModel;
  #browsedAt?: number;

  constructor(view: object, model: ChipModel) {
    this.pause = new ScreenReaderPause(view);
    this.#model = model;
  }

  get statusMessage(): string | undefined {
    const { selection, messages } = this.#model;
    if (this.value == null) return undefined;
    return messages.confirm(selection.known.find([this.value])[0]!.item!.label);
  }

  onChange = (value: unknown, event: Event): void => {
    const isBrowsing =
      this.#browsedAt !== undefined && event.timeStamp - this.#browsedAt < KEY_EFFECT_MS;

    this.value = isBrowsing ? value : null;
    if (!isBrowsing && value != null) {
      this.#model.entry.pick([this.#model.selection.known.find([value])[0]!.item!], event);
    }
  };

  onKeyDown = (event: KeyboardEvent): void => {
    const { key, target } = event;
    const opensOrConfirms =
      event.altKey || key === 'Enter' || key === 'F4' || (key === ' ' && this.value == null);
    this.#browsedAt = isTag(target, 'select') && !opensOrConfirms ? event.timeStamp : undefined;

    if (this.value == null || (key !== 'Enter' && key !== 'Escape')) return;

    event.preventDefault();
    if (key === 'Escape') event.stopPropagation();
    else if (isByKeyOrReader(event)) this.pause.start();
    this.onChange(key === 'Enter' ? this.value : null, event);
  };

  /**
   * Adds the browsed option when it is clicked. It is selected already, so the browser fires no
   * `change`.
   */
  onClick = (event: MouseEvent): void => {
    const { value } = this;
    const isOnRow = (event.target as Element).closest('option')?.selected;
    if (value != null && isOnRow) afterListeners(event, () => this.onChange(value, event));
  };

  endBrowsing = (): void => {
    this.#browsedAt = undefined;
  };

  readonly dismiss = (): void => {
    if (this.value != null) this.value = null;
  };
}
