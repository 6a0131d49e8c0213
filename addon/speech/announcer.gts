import Component from '@glimmer/component';

import { focusedNear } from '../dom/focus.ts';
import { browserModifier } from '../dom/modifiers.ts';
import { unseen } from '../dom/visually-hidden.ts';
import { sentences } from './phrases.ts';

import type { Line, Script } from './announcements.ts';

/** A reader drops what it is saying when the focus moves, so news comes just after that. */
const NEWS_DELAY_MS = 200;
/** It does so at each key too. */
const PAUSE_MS = 500;
/** Long enough for any reader to fetch it. After that, it would only be found in browse mode. */
const LIFE_MS = 3000;

const causeOf = (line?: Line) => line?.cause ?? (line?.words || undefined);

let lastText = '';

/** A reader skips the text that it had last, from whichever region. */
function unlikeTheLast(text: string): string {
  return text && (lastText = text === lastText ? `${text}\u00a0` : text);
}

/**
 * The only live region: what is said, and when. It goes directly in the element around the parts.
 * Its timers are not Ember's, so that no test has to wait for speech.
 */
export default class Announcer extends Component<{
  Element: HTMLDivElement;
  Args: { script: Script };
}> {
  /** Absent until the first render, whose lines are no news. */
  #script?: Script;
  readonly #causesSaid = new Map<string, unknown>();
  readonly #due = new Set<string>();
  /** The topics of the words that are in the region. */
  #shown: string[] = [];
  #timer?: number;

  private readonly follow = browserModifier((region: HTMLElement, [script]: [Script]) => {
    const isFirst = !this.#script;
    this.#script = script;

    for (const topic of this.#causesSaid.keys()) {
      if (causeOf(script[topic]) === undefined) this.#causesSaid.delete(topic);
    }
    if (this.#shown.some((topic) => !script[topic]?.words)) this.#show(region, []);

    for (const [topic, line] of Object.entries(script)) {
      if (!line?.words || causeOf(line) === this.#causesSaid.get(topic)) continue;

      this.#causesSaid.set(topic, causeOf(line));
      if (isFirst) continue;

      // Into an empty region, as some readers say only what differs.
      this.#show(region, []);
      this.#due.add(topic);
      const waitsForPause = [...this.#due].some((due) => script[due]?.isGuidance);
      this.#after(waitsForPause ? PAUSE_MS : NEWS_DELAY_MS, () => this.#sayWhatIsDue(region));
    }
  });

  override willDestroy(): void {
    super.willDestroy();
    clearTimeout(this.#timer);
  }

  #sayWhatIsDue(region: HTMLElement): void {
    if (!region.isConnected) return;

    const isVisited = region.parentNode!.contains(focusedNear(region));
    const lines = Object.entries(this.#script!).filter(
      ([topic, line]) => this.#due.has(topic) && line && (isVisited || !line.isGuidance),
    );

    this.#due.clear();
    this.#show(region, lines as [string, Line][]);
    this.#after(LIFE_MS, () => this.#show(region, []));
  }

  #show(region: HTMLElement, lines: [topic: string, line: Line][]): void {
    const words = lines.map(([, { words }]) => (typeof words === 'function' ? words() : words));
    region.textContent = unlikeTheLast(sentences(...new Set(words)));
    this.#shown = lines.map(([topic]) => topic);
  }

  #after(delay: number, callback: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(callback, delay);
  }

  <template>
    <div aria-live="polite" {{unseen}} {{this.follow @script}} ...attributes></div>
  </template>
}
