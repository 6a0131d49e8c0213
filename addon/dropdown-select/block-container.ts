const ATTRIBUTES =
  'alt aria-hidden aria-label class dir disabled hidden lang selected style value'.split(' ');

const CHANGES: MutationObserverInit = {
  childList: true,
  subtree: true,
  characterData: true,
  attributeFilter: ATTRIBUTES,
};

/** Marks what a query leaves out, for the base styles to hide. The app may bind `hidden` itself. */
export const FILTERED_OUT = 'data-x-filtered-out';

/** All that is observed of the elements inside one, as text that can be compared. */
const fingerprintOf = (container: Element) =>
  JSON.stringify(
    Array.from(container.querySelectorAll('*'), (element) => [
      element.localName,
      element.textContent,
      ATTRIBUTES.map((name) => element.getAttribute(name)),
    ]),
  );

/**
 * The element that an app's block renders into. It is in the popup while that is open. Otherwise it
 * is out of the page, where its text is no part of the control's.
 */
export class BlockContainer {
  readonly element: HTMLElement = document.createElement('div');
  /** The control renders this where the container may visit the page. */
  readonly place: Comment = document.createComment('');

  readonly #changes: MutationObserver;
  readonly #sizes: ResizeObserver;
  /**
   * The content as it was before the last visit. A custom element may write the same again after
   * each one, which must not lead to the next.
   */
  #lastVisited?: string;
  #filteredOut = new Set<Element>();

  /** @param onChange called when an option may have moved, changed its text, or been hidden */
  constructor(onChange: () => void) {
    this.element.setAttribute('role', 'presentation');
    this.#changes = new MutationObserver(() => {
      if (this.isInPopup || fingerprintOf(this.element) !== this.#lastVisited) onChange();
    });

    // Every row may end an animation in the same frame.
    let frame = 0;
    function onRestyle(): void {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(onChange);
    }
    // A class on an ancestor, or a media query, may hide an option too, and so may an animation.
    this.#sizes = new ResizeObserver(onRestyle);
    this.element.addEventListener('animationend', onRestyle);
    this.element.addEventListener('transitionend', ({ propertyName }) => {
      if (propertyName === 'visibility') onRestyle();
    });
  }

  get isInPopup(): boolean {
    return this.element.isConnected && !this.#isVisiting;
  }

  /** Call this as the popup shows the container. Returns what to call once it has closed. */
  enterPopup(): () => void {
    this.#sizes.observe(this.element);
    return () => {
      if (this.isInPopup) return;
      this.#sizes.disconnect();
      this.filterOut([], []);
    };
  }

  /** Hides some options, with each group or other element around them that holds none of those shown. */
  filterOut(options: Element[], shown: Iterable<Element>): void {
    const kept = options.length > 0 ? this.#withAncestors(shown) : new Set();
    const hidden = new Set([...this.#withAncestors(options)].filter((one) => !kept.has(one)));

    for (const one of new Set([...this.#filteredOut, ...hidden])) {
      one.toggleAttribute(FILTERED_OUT, hidden.has(one));
    }
    this.#filteredOut = hidden;
  }

  /**
   * Puts the container in the page, where the app's modifiers can measure and its CSS applies.
   * `whileInPage` has to follow before anything is painted, and takes it out again.
   */
  visitPage(): void {
    if (!this.element.isConnected) this.place.after(this.element);
  }

  /** Reads the container in the page, and from then on tells of changes. */
  whileInPage<Result>(read: () => Result): Result {
    // The first render is not observed, as a record for each of its nodes would take long.
    this.#changes.observe(this.element, CHANGES);
    this.#lastVisited = this.isInPopup ? undefined : fingerprintOf(this.element);
    this.visitPage();
    try {
      return read();
    } finally {
      if (this.#isVisiting) this.element.remove();
      this.#changes.takeRecords();
    }
  }

  #withAncestors(options: Iterable<Element>): Set<Element> {
    const all = new Set<Element>();
    for (const option of options) {
      let one: Element | null = option;
      for (; one && one !== this.element && !all.has(one); one = one.parentElement) all.add(one);
    }
    return all;
  }

  get #isVisiting(): boolean {
    return this.element.parentNode === this.place.parentNode;
  }
}
