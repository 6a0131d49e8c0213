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
  // The event may be stopped before it reaches any of those listeners.
  afterDispatch(event, finish);
}

/** Whether an event is a real key, or a click that no pointer made, such as a screen reader's. */
export const isByKeyOrReader = ({ isTrusted, detail }: UIEvent): boolean => isTrusted && !detail;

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

function listenFrom(parts: Element[], signal: AbortSignal, callback: () => void): void {
  const root = parts[0]!.getRootNode() as Document | ShadowRoot;
  const isInside = (target: EventTarget) => parts.includes(target as Element);

  capture((root as Document).defaultView ?? root, 'pointerdown', signal, (event) => {
    if (!event.composedPath().some(isInside)) callback();
  });
  // From outside a closed shadow root, a press on the parts is one on its host.
  if (root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in root) {
    listenFrom([root.host], signal, callback);
  }
}

/**
 * Calls back at any press outside some elements, though it is cancelled or moves no focus. The
 * page cannot hear a press in another window or frame, so losing the focus to one counts too.
 */
export function onOutsidePress(parts: Element[], signal: AbortSignal, callback: () => void): void {
  listenFrom(parts, signal, callback);
  parts[0]!.ownerDocument.defaultView?.addEventListener('blur', callback, { signal });
}
