import { schedule } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

/** One thing that a control may have to tell a screen reader. */
export interface Announcement {
  /** A function is called when the line is due, and so may read the page. */
  words?: string | false | (() => string | undefined);
  /** The line is said once for each cause, as soon as it has words. Default: the words. */
  cause?: unknown;
  /** It tells where the user is. So it waits for a pause in typing, and is dropped if they leave. */
  isGuidance?: boolean;
}

/** All that a control has to say now, by topic, in the order in which to say it. */
export type Announcements = Record<string, Announcement | undefined>;

/** What is said as the focus comes to a part. As a description, each change would have it read again. */
export class FocusAnnouncement {
  @tracked private cause?: Event;

  #coming?: Event;

  constructor(private readonly words: () => string | undefined) {}

  get current(): Announcement | undefined {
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
