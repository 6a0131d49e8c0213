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

type Listener = (event: Event) => void;

const sharedListeners = new WeakMap<EventTarget, Record<string, Set<Listener>>>();

function callShared(event: Event): void {
  const listeners = sharedListeners.get(event.currentTarget!)![event.type]!;
  // As in the DOM, one that is added during the event does not hear it.
  for (const listener of [...listeners]) if (listeners.has(listener)) listener(event);
}

/** As `capture`, for a document or a window that many controls listen to. It gets one listener for all. */
export function captureShared<Heard extends Event>(
  target: EventTarget,
  type: string,
  signal: AbortSignal,
  listener: (event: Heard) => void,
): void {
  if (!sharedListeners.has(target)) sharedListeners.set(target, {});
  const listeners = (sharedListeners.get(target)![type] ??= new Set());
  if (listeners.size === 0) target.addEventListener(type, callShared, true);

  listeners.add(listener as Listener);
  signal.addEventListener('abort', () => {
    listeners.delete(listener as Listener);
    if (listeners.size === 0) target.removeEventListener(type, callShared, true);
  });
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
  // The event may be stopped before it reaches any of those listeners.
  afterDispatch(event, finish);
}

/** Whether an event is a real key, or a click that no pointer made, such as a screen reader's. */
export const isByKeyOrReader = ({ isTrusted, detail }: UIEvent): boolean => isTrusted && !detail;

/** The elements that an event has passed inside another, innermost first. */
export function pathInside(event: Event, outer = event.currentTarget!): HTMLElement[] {
  const path = event.composedPath();
  return path
    .slice(0, Math.max(0, path.indexOf(outer)))
    .filter((target): target is HTMLElement => 'localName' in target);
}

/** Tests the tag name, since `instanceof` fails for an element in an iframe. */
export function isTag<Tag extends keyof HTMLElementTagNameMap>(
  target: EventTarget | null,
  tag: Tag,
): target is HTMLElementTagNameMap[Tag] {
  return (target as Element | null)?.localName === tag;
}

export function isDropDown(target: EventTarget | null): boolean {
  return isTag(target, 'select') && !target.multiple && target.size <= 1;
}
