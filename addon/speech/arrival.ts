import { schedule } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

import type { Line } from './announcements.ts';

/** What is said as the focus comes to a part. As a description, each change would have it read again. */
export class Arrival {
  @tracked private cause?: Event;

  #coming?: Event;

  constructor(private readonly words: () => string | undefined) {}

  get line(): Line | undefined {
    return this.cause && { cause: this.cause, words: this.words, isGuidance: true };
  }

  readonly onFocus = (event: Event): void => {
    // Scheduled, since the focus may come in mid-render.
    this.#coming = event;
    schedule('actions', () => (this.cause = this.#coming));
  };

  /** The user has not waited for it. */
  skip(): void {
    this.#coming = undefined;
    if (this.cause) this.cause = undefined;
  }
}
