import Component from '@glimmer/component';

import { focusedNear } from '../dom/focus.ts';
import { browserModifier } from '../dom/modifiers.ts';
import { visuallyHidden } from '../dom/visually-hidden.ts';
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

/**
 * The only live region: what is said, and when. It goes directly in the element around the parts.
 * Its timers are not Ember's, so that no test has to wait for speech.
 */
export default class Announcer extends Component<{
  Element: HTMLDivElement;
  Args: { announcements: Announcements };
}> {
  /** Absent until the first render, whose announcements are not made. */
  #announcements?: Announcements;
  readonly #causesSaid = new Map<string, unknown>();
  readonly #due = new Set<string>();
  /** The topics of the words that are in the region. */
  #shown: string[] = [];
  #timer?: number;

  private readonly follow = browserModifier(
    (region: HTMLElement, [announcements]: [Announcements]) => {
      const isFirst = !this.#announcements;
      this.#announcements = announcements;

      for (const topic of this.#causesSaid.keys()) {
        if (causeOf(announcements[topic]) === undefined) this.#causesSaid.delete(topic);
      }
      if (this.#shown.some((topic) => !announcements[topic]?.words)) this.#show(region, []);

      for (const [topic, announcement] of Object.entries(announcements)) {
        if (!announcement?.words || causeOf(announcement) === this.#causesSaid.get(topic)) continue;

        this.#causesSaid.set(topic, causeOf(announcement));
        if (isFirst) continue;

        // The region is emptied first, as some screen readers say only what differs.
        this.#show(region, []);
        this.#due.add(topic);
        const waitsForPause = [...this.#due].some((one) => announcements[one]?.isGuidance);
        this.#after(waitsForPause ? PAUSE_MS : DELAY_MS, () => this.#sayWhatIsDue(region));
      }
    },
  );

  override willDestroy(): void {
    super.willDestroy();
    clearTimeout(this.#timer);
  }

  #sayWhatIsDue(region: HTMLElement): void {
    if (!region.isConnected) return;

    const isVisited = region.parentNode!.contains(focusedNear(region));
    const due = Object.entries(this.#announcements!).filter(
      ([topic, announcement]) =>
        this.#due.has(topic) && announcement && (isVisited || !announcement.isGuidance),
    );

    this.#due.clear();
    this.#show(region, due as [string, Announcement][]);
    this.#after(LIFE_MS, () => this.#show(region, []));
  }

  #show(region: HTMLElement, due: [topic: string, announcement: Announcement][]): void {
    const words = due.map(([, { words }]) => (typeof words === 'function' ? words() : words));
    region.textContent = unlikeTheLast(sentences(...new Set(words)));
    this.#shown = due.map(([topic]) => topic);
  }

  #after(delay: number, callback: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(callback, delay);
  }

  <template>
    <div aria-live="polite" {{visuallyHidden}} {{this.follow @announcements}} ...attributes></div>
  </template>
}
