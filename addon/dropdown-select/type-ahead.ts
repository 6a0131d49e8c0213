import { isCharacter } from '../dom/keys.ts';

/** After a pause this long, a letter starts a new search. */
const PAUSE_MS = 1000;

/**
 * The collator has a fixed locale, as some locales count an accented letter as another letter. It
 * is made at the first key.
 */
let collator: Intl.Collator | undefined;

/** To the collator, the Turkish `ı` is no kind of `i`, though it is the small form of `I`. */
const dotted = (text: string) => text.replaceAll('ı', 'i');

function startsWith(label: string, typed: string): boolean {
  collator ??= new Intl.Collator('en', { sensitivity: 'base' });
  const isStart = (text: string) =>
    collator!.compare(dotted(text.slice(0, typed.length)), dotted(typed)) === 0;

  // A label may open with a flag or another sign, which no one types.
  const text = label.trim().normalize();
  return isStart(text) || isStart(text.replace(/^[^\p{L}\p{N}]+/u, ''));
}

/** Finds a row by the start of its label, as a native select does. */
export class TypeAhead {
  #typed = '';
  #typedAt = -Infinity;

  /** Whether a key is for type-ahead. A space is, in the middle of a label. */
  takes(event: KeyboardEvent): boolean {
    return event.key === ' ' ? this.#isInName(event) : isCharacter(event);
  }

  /**
   * @param from the row that the user is at, or -1
   * @param labelAt gives nothing for a row that cannot be picked
   * @returns the row to move to, or -1
   */
  find(
    event: KeyboardEvent,
    from: number,
    count: number,
    labelAt: (index: number) => string | undefined,
  ): number {
    this.#typed = (this.#isInName(event) ? this.#typed : '') + event.key;
    this.#typedAt = event.timeStamp;

    // One letter, again and again, goes through the rows that start with it.
    const letters = new Set([...this.#typed].map((letter) => letter.toLowerCase()));
    const [typed, start] =
      letters.size === 1 ? [event.key, from + 1] : [this.#typed, Math.max(0, from)];

    for (let i = 0; i < count; i++) {
      const index = (start + i) % count;
      if (startsWith(labelAt(index) ?? '', typed)) return index;
    }
    return -1;
  }

  end(): void {
    this.#typed = '';
  }

  #isInName({ timeStamp }: Event): boolean {
    return !!this.#typed && timeStamp - this.#typedAt < PAUSE_MS;
  }
}
