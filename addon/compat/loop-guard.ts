import { next } from '@ember/runloop';

const MOST_REPORTS = 10;

/**
 * A handler may rebuild the options and leave the value empty, which asks for
 * the default again. Within one burst of renders, each list is reported once.
 */
export class LoopGuard {
  readonly #reported = new Set<string>();

  allows(options: Iterable<HTMLOptionElement>): boolean {
    const list = Array.from(options, (option) => option.text).join('\n');
    if (this.#reported.has(list) || this.#reported.size >= MOST_REPORTS) return false;

    if (!this.#reported.size) next(() => this.#reported.clear());
    this.#reported.add(list);
    return true;
  }
}
