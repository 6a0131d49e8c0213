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

/** Runs as the event's last listener, and so before the code that dispatched it goes on. */
export function afterListeners(event: Event, callback: () => void): void {
  const listening = new AbortController();
  const path = event.composedPath();

  function finish(): void {
    if (listening.signal.aborted) return;
    listening.abort();
    callback();
  }

  for (const target of path) {
    const isLast = () => event.cancelBubble || target === path.at(-1);
    target.addEventListener(event.type, (heard) => heard === event && isLast() && finish(), {
      signal: listening.signal,
    });
  }
  // In case the event is stopped before it reaches any of them.
  afterDispatch(event, finish);
}

const changeEvents = () => [
  new Event('input', { bubbles: true, composed: true }),
  new Event('change', { bubbles: true }),
];

const announcements = new WeakSet<Event>();

/** Tells a form's listeners of a change that the browser did not make itself. */
export function announceChange(element: Element): void {
  for (const event of changeEvents()) {
    announcements.add(event);
    element.dispatchEvent(event);
  }
}

/** Fires what the browser should have fired for a pick. */
export function fireChange(element: Element): void {
  for (const event of changeEvents()) element.dispatchEvent(event);
}

/** The app already knows of such a change, so it is no pick. */
export function isAnnouncement(event: Event): boolean {
  return announcements.has(event);
}

/** A key, or a click that no pointer made. */
export const isByKeyOrReader = ({ isTrusted, detail }: UIEvent): boolean => isTrusted && !detail;

/** Not `instanceof`, which fails for an element in an iframe. */
export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  target: EventTarget | null,
  tag: Tag,
): target is HTMLElementTagNameMap[Tag] {
  return (target as Element | null)?.localName === tag;
}

export function isDropDown(target: EventTarget | null): boolean {
  return isTag(target, 'select') && !target.multiple && target.size <= 1;
}
