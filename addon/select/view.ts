import { scheduleOnce } from '@ember/runloop';

import type { Model } from './model.ts';
import type { Registry } from './registry.ts';

const WATCHED: MutationObserverInit = {
  childList: true,
  subtree: true,
  attributeFilter: ['value', 'selected', 'multiple', 'size'],
};

/** Glimmer passes a comment through a list each time it checks it, which changes no option. */
function mayChangeOptions({ attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
  return (
    !!attributeName || [...addedNodes, ...removedNodes].some((node) => node instanceof Element)
  );
}

export interface SelectState {
  readonly model: Model;
  readonly registry: Registry;
  readonly hasPlaceholder: boolean;
}

/** Keeps a `<select>` showing the selection, with as few writes as can be. */
export class View {
  /** While set, a pick is on its way to the listeners and nothing is written. */
  heldBy?: Event;
  /** An `input` event came and its `change` has yet to: only a new selection overrides the pick. */
  awaitsChange = false;

  #shown: readonly HTMLOptionElement[] = [];
  #isDisturbed = true;
  #isStopped = false;

  // The browser reselects whenever options are added, removed or moved, and a move runs no modifier.
  readonly #observer = new MutationObserver((records) => this.#notice(records));

  constructor(
    private readonly select: HTMLSelectElement,
    private readonly state: SelectState,
  ) {
    this.#observer.observe(select, WATCHED);
    state.registry.onRegister = () => this.updateSoon();
  }

  stop(): void {
    this.#isStopped = true;
    this.#observer.disconnect();
  }

  /** Whether the element may have changed behind the view's back since the last write. */
  isDisturbed(): boolean {
    this.#notice(this.#observer.takeRecords());
    return this.#isDisturbed;
  }

  /** Shows the selection, whatever the element shows now. */
  restore(): void {
    this.#isDisturbed = true;
    this.update();
  }

  updateSoon(): void {
    scheduleOnce('afterRender', this, this.update);
  }

  update(): void {
    if (this.heldBy || this.#isStopped) return;

    const { selection } = this.state.model;
    const isDisturbed = this.isDisturbed() && !this.awaitsChange;
    const options = this.#optionsFor(selection.values(this.select.multiple), selection.isUnset);

    // With no news, leave the element alone: the user may be dragging, or browsing the open list.
    const isSame =
      options.length === this.#shown.length &&
      options.every((option, i) => option === this.#shown[i]);
    if (isSame && !isDisturbed) return;

    this.#shown = options;
    this.#isDisturbed = this.awaitsChange = false;
    this.#write(options);
  }

  /** Marks what a reset should land on, so that the form is right the moment it is reset. */
  prepareForReset(): void {
    const { selection } = this.state.model;
    if (!selection.isControlled && !selection.hasDefault) return;

    this.isDisturbed();
    const defaults = new Set(this.#optionsFor(selection.valuesAfterReset(this.select.multiple)));
    for (const option of this.state.registry.elementsOf(this.select)) {
      if (option.defaultSelected !== defaults.has(option))
        option.defaultSelected = defaults.has(option);
    }
    this.restore();
  }

  #notice(records: MutationRecord[]): void {
    if (!records.some(mayChangeOptions)) return;

    this.state.registry.invalidate();
    this.#isDisturbed = true;
    this.updateSoon();
  }

  #optionsFor(values: readonly unknown[], preferMarked?: boolean): HTMLOptionElement[] {
    const { select } = this;
    const { model, registry, hasPlaceholder } = this.state;
    const elements = registry.elementsOf(select);

    const marked = preferMarked ? elements.filter((option) => option.defaultSelected) : [];
    const options = marked.length ? marked : registry.find(select, model.keysOf(values)).flat();

    if (select.multiple) return options;
    return (options.length || !hasPlaceholder ? options : elements).slice(0, 1);
  }

  #write(options: readonly HTMLOptionElement[]): void {
    const { select } = this;
    const elements = this.state.registry.elementsOf(select);

    if (select.multiple) {
      const selected = new Set(options);
      for (const option of elements) {
        if (option.selected !== selected.has(option)) option.selected = !option.selected;
      }
    } else {
      const index = elements.indexOf(options[0]!);
      if (select.selectedIndex !== index) select.selectedIndex = index;
    }
  }
}
