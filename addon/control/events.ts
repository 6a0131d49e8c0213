import { next, schedule } from '@ember/runloop';

/** Where to hear of an element's events first: `reset` does not leave a shadow root. */
export function rootOf(element: Element): Document | ShadowRoot {
  return element.isConnected ? (element.getRootNode() as Document | ShadowRoot) : document;
}

/**
 * Runs once the event has reached its last listener and had its default effect.
 * On real input Ember renders between listeners, so `afterRender` can be too soon.
 */
export function afterDispatch(event: Event, callback: () => void): void {
  schedule('afterRender', () => (event.eventPhase ? next(callback) : callback()));
}
