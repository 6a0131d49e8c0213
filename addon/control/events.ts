import { next, schedule } from '@ember/runloop';

/** Listens before the app's own listeners do, until the signal aborts. */
export function capture<Heard extends Event>(
  target: EventTarget,
  type: string,
  signal: AbortSignal,
  listener: (event: Heard) => void,
): void {
  target.addEventListener(type, listener as EventListener, { capture: true, signal });
}

/**
 * Runs once the event has reached its last listener and had its default effect.
 * On real input Ember renders between listeners, so `afterRender` can be too soon.
 */
export function afterDispatch(event: Event, callback: () => void): void {
  schedule('afterRender', () => {
    if (event.eventPhase === Event.NONE) callback();
    else next(callback);
  });
}

const announcements = new WeakSet<Event>();

/** Tells a form's listeners of a change that the browser did not make itself. */
export function announceChange(element: Element): void {
  for (const type of ['input', 'change']) {
    const event = new Event(type, { bubbles: true, composed: type === 'input' });
    announcements.add(event);
    element.dispatchEvent(event);
  }
}

/** The app already knows of such a change, so it is no pick. */
export function isAnnouncement(event: Event): boolean {
  return announcements.has(event);
}

/** Not `instanceof`, which fails for an element in an iframe. */
export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  target: EventTarget | null,
  tag: Tag,
): target is HTMLElementTagNameMap[Tag] {
  return (target as Element | null)?.localName === tag;
}
