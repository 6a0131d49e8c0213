import { registerDestructor } from '@ember/destroyable';
import Modifier from 'ember-modifier';

import { hasFocusWithin } from '../dom/focus.ts';
import { isServer } from '../dom/platform.ts';
import { LiveRegion } from './live-region.ts';
import { sentences } from './phrases.ts';

import type { Announcement, Announcements } from './announcements.ts';

/**
 * A screen reader drops what it is saying when the focus moves, so an announcement comes just after
 * that.
 */
const DELAY_MS = 200;
/** A screen reader drops it at each key too, so guidance waits for a pause in typing. */
const PAUSE_MS = 500;
/**
 * How long text stays in the region: long enough for any screen reader to fetch it. Later it would
 * only be found in browse mode.
 */
const LIFE_MS = 3000;

const causeOf = (announcement?: Announcement) =>
  announcement?.cause ?? (announcement?.words || undefined);

let lastText = '';

/**
 * A screen reader skips text that it has just said, from whichever region, so a repeat gets a
 * trailing space.
 */
function unlikeTheLast(text: string): string {
  return text && (lastText = text === lastText ? `${text}\u00a0` : text);
}

interface Signature {
  Element: HTMLElement;
  Args: {
    /** A control that nobody has touched has nothing to say, and need not work that out. */
    Positional: [announcements: Announcements | undefined];
    Named: { isUrgent?: boolean };
  };
}

/**
 * Decides what a control says to a screen reader, and when. It goes on a child of the element around
 * the parts. Its timers are not Ember's, so that no test has to wait for speech.
 */
export default class Announcer extends Modifier<Signature> {
  /** What the first render has to say is not announced. */
  #isFirstRender = true;
  #announcements?: Announcements;
  #region?: LiveRegion;
  readonly #causesSaid = new Map<string, unknown>();
  readonly #due = new Set<string>();
  /** The topics of the words that are in the region. */
  #shown: string[] = [];
  #timer?: number;

  override modify(
    part: HTMLElement,
    [announcements]: Signature['Args']['Positional'],
    { isUrgent }: Signature['Args']['Named'],
  ): void {
    const isFirst = this.#isFirstRender;
    this.#isFirstRender = false;
    this.#announcements = announcements;
    if (!announcements || isServer) return;

    for (const topic of this.#causesSaid.keys()) {
      if (causeOf(announcements[topic]) === undefined) this.#causesSaid.delete(topic);
    }
    if (this.#shown.some((topic) => !announcements[topic]?.words)) this.#show([]);

    for (const [topic, announcement] of Object.entries(announcements)) {
      if (!announcement?.words || causeOf(announcement) === this.#causesSaid.get(topic)) continue;

      this.#causesSaid.set(topic, causeOf(announcement));
      if (isFirst) continue;

      const control = part.parentElement!;
      (this.#region ??= this.#createRegion(isUrgent)).prepare(control);
      // The region is emptied first, as some screen readers say only what differs.
      this.#show([]);
      this.#due.add(topic);
      const waitsForPause = [...this.#due].some((one) => announcements[one]?.isGuidance);
      this.#after(waitsForPause ? PAUSE_MS : DELAY_MS, () => this.#sayWhatIsDue(control));
    }
  }

  #createRegion(isUrgent?: boolean): LiveRegion {
    const region = new LiveRegion(isUrgent ? 'assertive' : 'polite');
    registerDestructor(this, () => {
      clearTimeout(this.#timer);
      region.remove();
    });
    return region;
  }

  #sayWhatIsDue(control: HTMLElement): void {
    const isVisited = hasFocusWithin(control);
    const isSeen =
      isVisited || [...control.children].some((one) => one.getClientRects().length > 0);
    const due = Object.entries(this.#announcements ?? {}).filter(
      ([topic, announcement]) =>
        this.#due.has(topic) && announcement && (announcement.isGuidance ? isVisited : isSeen),
    );

    this.#due.clear();
    this.#show(due as [string, Announcement][]);
    this.#after(LIFE_MS, () => this.#show([]));
  }

  #show(due: [topic: string, announcement: Announcement][]): void {
    const words = due.map(([, { words }]) => (typeof words === 'function' ? words() : words));
    this.#region?.show(unlikeTheLast(sentences(...new Set(words))));
    this.#shown = due.map(([topic]) => topic);
  }

  #after(delay: number, callback: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(callback, delay);
  }
}
