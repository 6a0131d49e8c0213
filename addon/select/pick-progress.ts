type Stage =
  | { name: 'idle' }
  /** `input` is on its way to the listeners. */
  | { name: 'input'; event: Event; values?: unknown[] }
  /** `input` is over and undone, but a slow script may yet fire `change`. */
  | { name: 'waiting'; values?: unknown[] }
  /** `change` is on its way to the listeners. */
  | { name: 'change'; event: Event };

/** How far the browser has got in firing a pick's events: idle → input → waiting → change → idle. */
export class PickProgress {
  #stage: Stage = { name: 'idle' };

  /**
   * An event is being dispatched. Nothing may be written meanwhile, as a listener may yet read the
   * selection.
   */
  get isDispatching(): boolean {
    return 'event' in this.#stage;
  }

  /** The pick as it was at `input`, kept until `change` in case a listener moves the options. */
  get valuesAtInput(): unknown[] | undefined {
    return 'values' in this.#stage ? this.#stage.values : undefined;
  }

  beginInput(event: Event, values: unknown[]): void {
    this.#stage = { name: 'input', event, values };
  }

  waitForChange(values?: unknown[]): void {
    this.#stage = { name: 'waiting', values };
  }

  beginChange(event: Event): void {
    this.#stage = { name: 'change', event };
  }

  /** Returns false if a later event has taken over. */
  end(event: Event): boolean {
    const stage = this.#stage;
    if (!('event' in stage) || stage.event !== event) return false;

    this.#stage =
      stage.name === 'input' ? { name: 'waiting', values: stage.values } : { name: 'idle' };
    return true;
  }

  /** Something else is being shown, so the pick at `input` no longer counts. */
  overrule(): void {
    if ('values' in this.#stage) this.#stage.values = undefined;
  }
}
