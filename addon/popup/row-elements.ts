import { pathInside } from '../dom/events.ts';
import { offsetIn } from '../dom/geometry.ts';

/** A rendered row, and where it lies in the list's scrolled content. */
export interface RowBox {
  index: number;
  top: number;
  bottom: number;
}

/** Which element is which row of an open list. Each is added as it renders, so no markup can pass for one. */
export class RowElements {
  /** The list's own element, once it has rendered. */
  list!: HTMLElement;

  readonly #indexes = new Map<HTMLElement, number>();
  readonly #elements = new Map<number, HTMLElement>();
  readonly #headings = new WeakMap<HTMLElement, HTMLElement>();

  /** @param heading that of the group which the row begins */
  add(element: HTMLElement, index: number, heading?: HTMLElement): void {
    this.remove(element);
    this.#indexes.set(element, index);
    this.#elements.set(index, element);
    if (heading) this.#headings.set(element, heading);
    else this.#headings.delete(element);
  }

  remove(element: HTMLElement): void {
    const index = this.#indexes.get(element);
    this.#indexes.delete(element);
    if (this.#elements.get(index!) === element) this.#elements.delete(index!);
  }

  /** Glimmer tells of a row's removal only after the render, so the list is asked too. */
  at(index: number): HTMLElement | undefined {
    const element = this.#elements.get(index);
    return element && this.list?.contains(element) ? element : undefined;
  }

  /** The rendered rows, in order. */
  get indexes(): number[] {
    return [...this.#elements.keys()].filter((index) => this.at(index)).sort((a, b) => a - b);
  }

  /** The row that an event is in, or -1. */
  indexOf(event: Event): number {
    const row = pathInside(event, this.list).find((element) => this.#indexes.has(element));
    return row ? this.#indexes.get(row)! : -1;
  }

  boxAt(index: number): RowBox | undefined {
    const element = this.at(index);
    if (!element) return undefined;

    const top = offsetIn(this.list, element, 'Top');
    return { index, top, bottom: top + element.offsetHeight };
  }

  /** The rows that lie at least in part between two heights. */
  boxesBetween(from: number, to: number): RowBox[] {
    const { indexes } = this;
    // A block may have thousands of rows, so the first is found by halving.
    let [low, high] = [0, indexes.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.boxAt(indexes[middle]!)!.bottom > from) high = middle;
      else low = middle + 1;
    }

    const boxes: RowBox[] = [];
    for (const index of indexes.slice(low)) {
      const box = this.boxAt(index)!;
      if (box.top >= to) break;
      boxes.push(box);
    }
    return boxes;
  }

  /** Where a row begins, with the heading that it may have. */
  startOf({ index, top }: RowBox): number {
    const heading = this.#headings.get(this.at(index)!);
    return heading ? Math.min(top, offsetIn(this.list, heading, 'Top')) : top;
  }
}

/** The cell of a grid's row that holds `<:rowActions>`. */
export const actionsOf = (row?: Element): Element | undefined => row?.children[1];

/** The app renders a row's buttons, so only the page knows them. */
export const buttonsOf = (row?: Element): HTMLElement[] => [
  ...(actionsOf(row)?.querySelectorAll<HTMLElement>('button:enabled, a[href]') ?? []),
];

/**
 * Takes the app's markup in the rows out of the tab order, and makes a check box in a row's content
 * show whether that is chosen.
 */
export function syncRowControls(rows: RowElements): void {
  const controls = 'a[href], button, input, select, summary, textarea, [tabindex]';
  for (const element of rows.list.querySelectorAll<HTMLElement>(controls)) {
    if (element.tabIndex !== -1) element.tabIndex = -1;
  }
  if (!rows.list.querySelector('input[type=checkbox]')) return;

  for (const row of rows.indexes.map((index) => rows.at(index)!)) {
    for (const box of row.firstElementChild!.querySelectorAll('input')) {
      if (box.type === 'checkbox') box.checked = row.getAttribute('aria-selected') === 'true';
    }
  }
}
