// The route is in the address's hash, so the browser neither finds a section nor, as a page loads
// late, restores the scroll position.
import Modifier from 'ember-modifier';

/** Moves the focus to a section of the page, or else to its title, and scrolls there. */
export function showAnchor(id?: string): void {
  const section = id && document.querySelector<HTMLElement>(`[data-anchor="${CSS.escape(id)}"]`);
  const target = section || document.querySelector<HTMLElement>('main h1');

  target?.focus({ preventScroll: true });
  if (section) section.scrollIntoView();
  else scrollTo(0, 0);
}

/** Shows the anchor of a URL such as `/x-select/arguments`. */
export const showAnchorOf = (url: string): void => showAnchor(url.split('/')[2]);

/** What a history entry holds. The place tells a late `scrollend` of the page before from its own. */
interface Scrolled {
  place: string | undefined;
  scrollY: number;
}

/** The page and the anchor that were shown last. */
let shownPlace: string | undefined;

/** Shows the anchor whenever it or the page changes. A change of query params moves nothing. */
export class ShowAnchor extends Modifier<{
  Args: { Positional: [slug: string | undefined, anchor?: string] };
}> {
  #shown?: string;

  override modify(_: Element, [slug, anchor]: [string | undefined, string?]): void {
    const place = `${slug}/${anchor}`;
    if (place === this.#shown) return;
    this.#shown = place;

    // As on any page that has just loaded, Tab starts from the top.
    if (anchor || shownPlace) showAnchor(anchor);
    shownPlace = place;

    const scrolled = history.state as Scrolled | null;
    if (scrolled?.place === place) scrollTo(0, scrolled.scrollY);
  }
}

/** Notes the scroll position for Back and for a reload, and lets a link to the current address work. */
export function followScrolling(): void {
  history.scrollRestoration = 'manual';
  addEventListener('scrollend', () =>
    history.replaceState({ place: shownPlace, scrollY } satisfies Scrolled, ''),
  );

  addEventListener('click', ({ target }) => {
    const link = (target as Element).closest('a');
    if (link?.href === location.href) showAnchorOf(link.hash);
  });
}
