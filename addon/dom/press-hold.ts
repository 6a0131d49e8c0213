import { cancel, later, next } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

import { afterListeners, capture } from './events.ts';

/** How a press can end without a click. */
const PRESS_ENDS = ['pointerup', 'pointercancel', 'dragstart', 'contextmenu'];

/** How long a screen reader needs to learn that the focus has moved. */
const FOCUS_NEWS_MS = 150;

/**
 * Keeps what is rendered as it is while the user presses it. The press then lands on what it began
 * on, and an app that listens for clicks outside a panel still finds the target inside it.
 */
export class PressHold {
  @tracked private isOn = false;
  /** What is held is only for a screen reader. */
  @tracked waitsForReader = false;

  #press?: AbortController;
  #wait?: ReturnType<typeof later>;

  /** Makes a function that gives its last result again during a press. */
  steady<Result>(compute: () => Result): () => Result {
    let last: { result: Result } | undefined;
    return () => {
      if (!this.isOn || !last) last = { result: compute() };
      return last.result;
    };
  }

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

  /** Call this as the focus leaves what is about to go. A reader that hears of the removal first is lost. */
  untilFocusIsHeard(delay = FOCUS_NEWS_MS): void {
    this.isOn = this.waitsForReader = true;
    cancel(this.#wait);
    this.#wait = later(() => this.stopWaiting(), delay);
  }

  stopWaiting(): void {
    if (!this.waitsForReader) return;

    cancel(this.#wait);
    this.waitsForReader = false;
    this.#release();
  }

  readonly #release = (): void => {
    this.#press?.abort();
    if (this.isOn && !this.waitsForReader) this.isOn = false;
  };
}
