import { schedule } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

/** One thing that a control may have to tell a screen reader. */
export interface Announcement {
  /** What to say. A function is called when the announcement is due, and so may read the page. */
  words?: string | false | (() => string | undefined);
  /** The announcement is made once for each cause, as soon as it has words. Default: the words. */
  cause?: unknown;
  /**
   * The announcement tells where the user is. So it waits for a pause in typing, and is dropped if
   * they leave.
   */
  isGuidance?: boolean;
}

/** All that a control has to say now, by topic, in the order in which to say it. */
export type Announcements = Record<string, Announcement | undefined>;

/**
 * What is announced as the focus comes to a part. It is no `aria-describedby`, which would be read
 * again at each change.
 */
export class FocusAnnouncement {
  @tracked private cause?: Event;

  #coming?: Event;

  constructor(private readonly words: () => string | undefined) {}

  get current(): Announcement | undefined {
    return this.cause && { cause: this.cause, words: this.words, isGuidance: true };
  }

  readonly onFocus = (event: Event): void => {
    // The write is scheduled, since the focus may come in mid-render.
    this.#coming = event;
    schedule('actions', () => (this.cause = this.#coming));
  };

  /** Drops the announcement, as the user has gone on without waiting for it. */
  skip(): void {
    this.#coming = undefined;
    if (this.cause) this.cause = undefined;
  }
}
