import { isCancellation } from '../values/boundary.ts';
import { isPromise } from '../values/read.ts';
import { isDropped, type Entry, type Steps } from './entry-queue.ts';
import { isTask, unlessAborted } from './tasks.ts';

/**
 * The calls to `@onCreate` for one batch. They run side by side, unless they are a task's, which
 * may allow only one at a time.
 */
export class Creations {
  /** The last call gave a task, which has to end before the next call. */
  isBlocked = false;

  /** Every entry that a call was made for. */
  readonly started = new Set<Entry>();

  readonly #create: (text: string) => unknown;
  readonly #open = new Map<Entry, Promise<void>>();
  readonly #cancelled = new Set<Entry>();

  constructor(create: (text: string) => unknown) {
    this.#create = create;
  }

  /** The entries whose call has yet to be waited for. */
  get entries(): Entry[] {
    return [...this.#open.keys()];
  }

  get size(): number {
    return this.#open.size;
  }

  /** Gives an entry its value, now or by the end of `finish`. */
  start(entry: Entry): void {
    this.started.add(entry);
    let result: unknown;
    try {
      result = this.#create(entry.text);
    } catch (error) {
      result = Promise.reject(error);
    }
    if (!isPromise(result)) return void (entry.value = result);

    const call = unlessAborted(result, entry.life.signal).then(
      (value) => void (entry.value = value),
      (error) => {
        if (!isCancellation(error)) throw error;
        this.#cancelled.add(entry);
      },
    );
    this.#open.set(entry, call);
    this.isBlocked = isTask(result);
  }

  /** Waits for the open calls. One that a restartable or dropping task cancelled for another is made again. */
  *finish(): Steps {
    const { entries } = this;
    if (entries.length === 0) return;

    yield [...this.#open.values()];
    this.#open.clear();
    this.isBlocked = false;

    for (const entry of entries.length > 1 ? entries : []) {
      if (!this.#cancelled.has(entry) || isDropped(entry)) continue;
      this.start(entry);
      yield* this.finish();
    }
  }
}
