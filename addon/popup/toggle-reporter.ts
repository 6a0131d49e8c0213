import { registerDestructor } from '@ember/destroyable';
import { cancel, later } from '@ember/runloop';

import { callHandler } from '../values/boundary.ts';

import type { CloseReason, PopupArgs } from './popup-args.ts';

type OnToggle = PopupArgs['onToggle'];

/** Tells `@onToggle` of each opening and closing once, though a closing may have to wait for a change. */
export class ToggleReporter {
  /** Why the popup last closed. */
  reason?: CloseReason;

  /** What `@onToggle` was last told. */
  #isReportedOpen = false;
  /** The handler that is still to hear of a closing. */
  #deferred?: { onToggle: OnToggle };
  #timer?: ReturnType<typeof later>;

  /** @param view the component that renders the popup */
  constructor(private readonly view: object) {}

  report(isOpen: boolean, onToggle: OnToggle): void {
    this.#deferred = undefined;
    cancel(this.#timer);
    if (isOpen === this.#isReportedOpen) return;

    this.#isReportedOpen = isOpen;
    callHandler('@onToggle', () => (isOpen ? onToggle?.(true) : onToggle?.(false, this.reason)));
  }

  /** Keeps a closing back until `flush`. An app that applies its changes then must hear of it, even if the control goes. */
  defer(onToggle: OnToggle): void {
    if (!this.#isReportedOpen || this.#deferred) return;

    this.#deferred = { onToggle };
    registerDestructor(this.view, () => this.flush());
  }

  flush(): void {
    if (this.#deferred) this.report(false, this.#deferred.onToggle);
  }

  /** Calls back after a delay, unless the closing has been reported by then. */
  ifUnreported(delay: number, callback: () => void): void {
    if (this.#isReportedOpen) this.#timer = later(callback, delay);
  }
}
