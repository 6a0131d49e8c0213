import { isDestroying, registerDestructor } from '@ember/destroyable';
import { cancel, later } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

/** How long a screen reader needs to learn that the focus has moved. */
const FOCUS_DELAY_MS = 150;

/**
 * On for a moment after the focus leaves an element that is about to go, so that `frozenWhile` can
 * keep it rendered. A screen reader that hears of the removal first loses its place.
 */
export class ScreenReaderPause {
  @tracked isOn = false;

  #timer?: ReturnType<typeof later>;

  /** @param view the component that the pause ends with */
  constructor(private readonly view: object) {}

  start(duration = FOCUS_DELAY_MS): void {
    if (isDestroying(this.view)) return;
    if (!this.#timer) registerDestructor(this.view, () => cancel(this.#timer));

    this.isOn = true;
    cancel(this.#timer);
    this.#timer = later(() => this.end(), duration);
  }

  end(): void {
    cancel(this.#timer);
    if (this.isOn) this.isOn = false;
  }
}
