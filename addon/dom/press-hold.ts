import { next } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

import { afterListeners, capture } from './events.ts';

/** The events that end a press without a click. */
const PRESS_ENDS = ['pointerup', 'pointercancel', 'dragstart', 'contextmenu'];

/**
 * On while the user presses something, so that `frozenWhile` can keep it rendered. The press then
 * lands on what it began on, and an app's "click outside" listener still finds the target inside.
 */
export class PressHold {
  @tracked isOn = false;

  #press?: AbortController;

  /** Call this at `pointerdown`. */
  readonly untilRelease = ({ view }: UIEvent): void => {
    if (!view) return;

    this.#press?.abort();
    const { signal } = (this.#press = new AbortController());
    this.isOn = true;
    for (const type of PRESS_ENDS) {
      capture(view, type, signal, () => next(() => signal.aborted || this.#release()));
    }
    capture(view, 'keydown', signal, this.#release);
  };

  /** Call this at `click`, before acting on it. Ember renders between the listeners of real input. */
  readonly untilDispatched = (click: Event): void => {
    this.isOn = true;
    afterListeners(click, this.#release);
  };

  readonly #release = (): void => {
    this.#press?.abort();
    if (this.isOn) this.isOn = false;
  };
}
