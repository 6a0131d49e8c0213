import { assert } from '@ember/debug';
import { scheduleOnce } from '@ember/runloop';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { cached, tracked } from '@glimmer/tracking';

import { browserModifier } from '../dom/modifiers.ts';
import { isServer } from '../dom/platform.ts';
import { spokenText } from '../speech/spoken-text.ts';
import { guardBy } from '../values/identity.ts';
import { Item, type Mapping } from '../values/items.ts';
import { checkCount, type Limits } from '../values/lists.ts';

import type { OptionSource } from '../values/source.ts';

/** A copy of an `xs.Option`'s arguments, which must not be read after its teardown. */
export interface OptionSnapshot {
  value: unknown;
  /** Absent where the content gives the text. */
  label?: string;
  disabled: boolean;
  isUnlisted?: boolean;
}

/** An option as it stands in the page. */
interface Entry extends OptionSnapshot {
  option: object;
  label: string;
  element?: HTMLElement;
  /** The option has the attribute `selected`. */
  isMarked?: boolean;
  isHidden?: boolean;
  group?: string;
  heading?: Element | null;
  isGroupDisabled?: boolean;
}

const isSame = (one: Entry, other?: Entry) =>
  (Object.keys(one) as (keyof Entry)[]).every((key) => other && Object.is(one[key], other[key]));

function assertNoNativeOptions(container: Element): void {
  const tag = container.querySelector(':is(option, optgroup):not(select *, datalist *)')?.localName;
  assert(
    `XDropdownSelect: a plain <${tag}> cannot be a row. Write <xs.${tag === 'option' ? 'Option' : 'Group'}> in its place.`,
    !tag,
  );
}

/** The source of the block form: its options, as items in page order. */
export class OptionRegistry implements OptionSource {
  @tracked private entries: Entry[] = [];

  readonly #byElement = new WeakMap<Element, { option: object; snapshot: OptionSnapshot }>();
  readonly #onServer = new Map<object, OptionSnapshot>();
  #container?: HTMLElement;

  constructor(
    /** The source of `@options`, whose items the block renders among its own. */
    private readonly plain: OptionSource,
    private readonly mapping: Mapping,
    private readonly limits: Limits,
  ) {}

  /**
   * The element that the block renders into, open or not. It is in the page only while the popup
   * is.
   */
  get container(): HTMLElement {
    if (this.#container) return this.#container;

    const container = (this.#container = document.createElement('div'));
    container.setAttribute('role', 'presentation');
    // Options are moved, and their content changes, with no modifier running.
    new MutationObserver(this.#refreshSoon).observe(container, {
      childList: true,
      subtree: true,
      characterData: true,
      attributeFilter: ['value', 'selected', 'disabled', 'hidden', 'aria-label', 'data-disabled'],
    });
    return container;
  }

  /** An item for each row. Its `source` is its `xs.Option` component. */
  @cached
  get rows(): Item[] {
    const by = guardBy(this.mapping.by, this.limits);
    return this.entries.map(({ option, value, label, disabled, group, isGroupDisabled }, index) => {
      const mapping = {
        ...this.limits,
        by,
        optionValue: () => value,
        optionLabel: () => label,
        optionDisabled: () => disabled,
      };
      const itsGroup =
        group === undefined ? undefined : { label: group, index: 0, disabled: !!isGroupDisabled };
      return new Item(option, index, mapping, itsGroup);
    });
  }

  @cached
  private get itemsByOption(): Map<unknown, Item> {
    return new Map(this.rows.map((item) => [item.source, item]));
  }

  /** The first entry of each group. */
  get groupStarts(): { heading: Element; group: string }[] {
    return this.entries.flatMap(({ heading, group }, i) =>
      heading && heading !== this.entries[i - 1]?.heading ? { heading, group: group! } : [],
    );
  }

  /** The rows, without those for unlisted values. */
  @cached
  get items(): Item[] {
    return this.rows.filter((_, i) => !this.entries[i]!.isUnlisted);
  }

  get marked(): Item[] {
    return this.rows.filter((_, i) => this.entries[i]!.isMarked);
  }

  get isBusy(): boolean {
    return this.plain.isBusy;
  }

  isHidden({ index }: Item): boolean {
    return !!this.entries[index]?.isHidden;
  }

  itemOf(option: object): Item | undefined {
    return this.itemsByOption.get(option);
  }

  register(option: object, snapshot: OptionSnapshot, element?: HTMLElement): void {
    if (element) this.#byElement.set(element, { option, snapshot });
    else this.#onServer.set(option, snapshot);
    this.#refreshSoon();
  }

  /** Tells the popup which element is which of these items. */
  readonly numberRows = browserModifier((_: Element, [items]: [readonly Item[]]) => {
    // During a press the popup keeps an older list, whose numbers hold until that is over.
    if (items !== this.rows) return;
    this.entries.forEach(({ element, label }, row) => {
      Object.assign(element!.dataset, { row, label });
      // Firefox would count only the rows between two groups.
      element!.setAttribute('aria-posinset', String(row + 1));
      element!.setAttribute('aria-setsize', String(items.length));
    });
  });

  readonly #refreshSoon = (): void => {
    scheduleOnce('afterRender', this.#refresh);
  };

  readonly #refresh = (): void => {
    const entries = isServer
      ? Array.from(this.#onServer, ([option, snapshot]) => ({
          ...snapshot,
          option,
          label: snapshot.label ?? '',
        }))
      : this.#readPage();

    checkCount(entries.length, 'the block', this.limits);
    const isKnown =
      entries.length === this.entries.length &&
      entries.every((entry, i) => isSame(entry, this.entries[i]));
    if (!isKnown) this.entries = entries;
  };

  /**
   * Reads the options from the container. As on a native option, `value`, `disabled`, `hidden` and
   * `selected` attributes count.
   */
  #readPage(): Entry[] {
    if (macroCondition(isDevelopingApp())) assertNoNativeOptions(this.container);

    return [...this.container.querySelectorAll<HTMLElement>('.x-dropdown__row')].flatMap(
      (element) => {
        const registered = this.#byElement.get(element);
        if (!registered) return [];

        const { option, snapshot } = registered;
        const group = element.closest('[role=group]');
        const isInGroup = !!group && this.container.contains(group);
        return {
          option,
          element,
          value:
            snapshot.value === undefined ? element.getAttribute('value') || null : snapshot.value,
          label: snapshot.label ?? spokenText(element.firstElementChild!),
          disabled: snapshot.disabled || element.hasAttribute('disabled'),
          isUnlisted: snapshot.isUnlisted,
          isHidden: element.hasAttribute('hidden'),
          isMarked: element.hasAttribute('selected'),
          group: isInGroup ? (group.getAttribute('aria-label') ?? '') : undefined,
          heading: isInGroup ? group.querySelector(':scope > .x-dropdown__group') : undefined,
          isGroupDisabled: isInGroup && group.hasAttribute('data-disabled'),
        };
      },
    );
  }
}
