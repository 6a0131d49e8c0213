import { isServer } from '../dom/platform.ts';
import { cached } from '../values/cached.ts';

import type { Popup } from '../popup/popup.ts';
import type { DropdownSelectModel } from './dropdown-select-model.ts';
import type { OptionRegistry } from './option-registry.ts';

/** What the options of one block share. Each of them asks, so the answers are cached. */
export class BlockContext {
  /** The element in the trigger where the chosen option renders its content. */
  readonly valueSlot = isServer ? undefined : document.createElement('span');

  constructor(
    readonly model: DropdownSelectModel,
    readonly registry: OptionRegistry,
    private readonly popup: Popup,
    readonly showsContent: () => boolean,
  ) {}

  /** The options are rows of the popup. */
  @cached
  get isOpen(): boolean {
    return this.popup.shown.length > 0;
  }

  /** Without a value, the attribute `selected` on any option may give one. */
  @cached
  get needsEveryOption(): boolean {
    return this.isOpen || this.model.state.isUnset;
  }

  get rowClass(): string {
    return `x-dropdown__row ${this.model.control.classes['row'] ?? ''}`;
  }
}
