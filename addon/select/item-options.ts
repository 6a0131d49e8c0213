import { schedule } from '@ember/runloop';
import { tracked } from '@glimmer/tracking';

import { capture, isDropDown } from '../dom/events.ts';
import { isFocused } from '../dom/focus.ts';
import { browserModifier } from '../dom/modifiers.ts';
import { itemsOf, type Item, type Section } from '../values/items.ts';

import type { ValueState } from '../values/value-state.ts';
import type { Registry } from './registry.ts';

/**
 * The events that can come before a drop-down opens or moves. Assistive technology may send only
 * the last.
 */
const FIRST_USE_EVENTS = ['pointerdown', 'mousedown', 'focus', 'keydown', 'click'];

/** Puts `children` at the end of `parent` in place of `previous`, moving only those out of order. */
function place(parent: Element, children: Element[], previous: Element[]): void {
  // Most changes leave the start of the list alone.
  let same = 0;
  while (
    same < previous.length &&
    previous[same] === children[same] &&
    children[same]!.parentNode === parent
  ) {
    same++;
  }

  const rest = children.slice(same);
  const kept = new Set(rest);
  let cursor: Node | null = null;

  for (const child of previous.slice(same)) {
    if (child.parentNode !== parent) continue;
    if (kept.has(child)) cursor ??= child;
    else child.remove();
  }

  // A select looks at all its options again after each insertion, so they go in by runs.
  const run = new DocumentFragment();
  for (const child of rest) {
    if (child !== cursor) {
      run.append(child);
      continue;
    }
    if (run.firstChild) parent.insertBefore(run, cursor);
    cursor = child.nextSibling;
  }
  parent.insertBefore(run, cursor);
}

/** Elements by name. Those that share one are in page order. */
type ByName<Made> = Map<string, Made[]>;

/** Reuses the element that had this name in the last render, if there was one. */
function take<Made>(
  name: string,
  used: ByName<Made>,
  spare: ByName<Made>,
  create: () => Made,
): Made {
  const namesakes = used.get(name);
  const element = spare.get(name)?.[namesakes?.length ?? 0] ?? create();

  if (namesakes) namesakes.push(element);
  else used.set(name, [element]);
  return element;
}

const createOption = () =>
  Object.assign(document.createElement('option'), { className: 'x-option' });
const createGroup = () => document.createElement('optgroup');

/**
 * The options of items that are plain text, built without Glimmer at a third of its cost.
 * Elements are kept by DOM value, so a poll that brings equal objects changes nothing.
 */
export class ItemOptions {
  /**
   * Makes the next render read every item. The first use cannot wait for a render, and may come in
   * the middle of one.
   */
  @tracked private followsAll = false;

  beforeRender?: () => void;

  #options: ByName<HTMLOptionElement> = new Map();
  #groups: ByName<HTMLOptGroupElement> = new Map();
  #children: Element[] = [];
  /**
   * Under `@lazy`, only the shown option is built. Undefined until the first render; once false, it
   * stays so.
   */
  #isHoldingBack?: boolean;
  #hasBlock = false;

  constructor(
    private readonly state: ValueState,
    private readonly registry: Registry,
    /** The sections of the blockless form. */
    private readonly allSections: () => Section[],
  ) {}

  /** Under `isLazy`, a drop-down that the user has not reached gets only the option that it shows. */
  render(select: HTMLSelectElement, isLazy: boolean, hasBlock = this.#hasBlock): void {
    this.#hasBlock = hasBlock;
    this.beforeRender?.();
    this.#isHoldingBack =
      isLazy &&
      !hasBlock &&
      !this.followsAll &&
      this.#isHoldingBack !== false &&
      isDropDown(select);
    this.#build(
      select,
      this.#isHoldingBack ? this.#sectionsShowing(this.state.values(false)) : this.#sections,
    );
  }

  /** Leaves the items to `<:option>`, which `@blocks` may turn on after a render without it. */
  clear(select: HTMLSelectElement): void {
    this.#isHoldingBack = false;
    this.#build(select, []);
  }

  /** A reset is about to show these values, before any render. */
  prepareFor(select: HTMLSelectElement, values: readonly unknown[]): void {
    if (!this.#isHoldingBack) return;
    this.#build(select, this.#sectionsShowing([...this.state.values(false), ...values]));
  }

  /** Under `@lazy`, builds the other options inside the first event, and so before the picker opens. */
  completeOnFirstUse(select: HTMLSelectElement, signal: AbortSignal, afterwards: () => void): void {
    if (!this.#isHoldingBack) return;

    const complete = () => {
      if (!this.#isHoldingBack) return;

      this.render(select, false);
      afterwards();
      schedule('afterRender', () => (this.followsAll = true));
    };
    for (const type of FIRST_USE_EVENTS) capture(select, type, signal, complete);
    if (isFocused(select)) complete();

    // A list box shows every option.
    const observer = new MutationObserver(() => isDropDown(select) || complete());
    observer.observe(select, { attributeFilter: ['multiple', 'size'] });
    signal.addEventListener('abort', () => observer.disconnect());
  }

  get #sections(): Section[] {
    return this.#hasBlock ? this.state.options.sections : this.allSections();
  }

  #sectionsShowing(values: readonly unknown[]): Section[] {
    const sections = this.#sections;
    const shown = new Set<Item>(this.state.match(values, itemsOf(sections)).flat());
    return sections
      .map(({ items, group }) => ({ group, items: items.filter((item) => shown.has(item)) }))
      .filter(({ items }) => items.length > 0);
  }

  #build(select: HTMLSelectElement, sections: readonly Section[]): void {
    const [options, groups]: [ByName<HTMLOptionElement>, ByName<HTMLOptGroupElement>] = [
      new Map(),
      new Map(),
    ];
    const children: Element[] = [];

    for (const { items, group } of sections) {
      const siblings = group ? [] : children;
      for (const { value, key, domValue, disabled, label } of items) {
        const option = take(domValue, options, this.#options, createOption);
        this.registry.register(option, { value, key, domValue, disabled, label });
        siblings.push(option);
      }
      if (!group) continue;

      const optgroup = take(group.label, groups, this.#groups, createGroup);
      // WebKit reselects at each write, even of the same value.
      if (optgroup.label !== group.label) optgroup.label = group.label;
      if (optgroup.disabled !== group.disabled) optgroup.disabled = group.disabled;
      place(optgroup, siblings, [...optgroup.children]);
      children.push(optgroup);
    }

    place(select, children, this.#children);
    this.#options = options;
    this.#groups = groups;
    this.#children = children;
  }
}

export const renderItems = browserModifier(
  (
    select: HTMLSelectElement,
    [options, hasBlock, isLazy]: [ItemOptions, { default: boolean; option: boolean }, boolean?],
  ) =>
    hasBlock.option ? options.clear(select) : options.render(select, !!isLazy, hasBlock.default),
);
