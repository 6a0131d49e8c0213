import Modifier from 'ember-modifier';

import type { Section } from '../values/items.ts';
import type { Registry } from './registry.ts';

type Positional = [Registry, Section[] | undefined];

/** Puts `children` at the end of `parent` in place of `previous`, moving only those out of order. */
function place(parent: Element, children: Element[], previous: Iterable<Element>): void {
  const kept = new Set(children);
  let cursor: Node | null = null;

  for (const child of previous) {
    if (child.parentNode !== parent) continue;
    if (kept.has(child)) cursor ??= child;
    else child.remove();
  }
  for (const child of children) {
    if (child === cursor) cursor = child.nextSibling;
    else parent.insertBefore(child, cursor);
  }
}

/**
 * Renders items that are plain text without Glimmer, at a third of its cost.
 * Elements are kept by DOM value, so a poll that brings equal objects changes nothing.
 */
export default class RenderItems extends Modifier<{
  Element: HTMLSelectElement;
  Args: { Positional: Positional };
}> {
  #elements = new Map<string, Element>();
  #children: Element[] = [];

  override modify(select: HTMLSelectElement, [registry, sections = []]: Positional): void {
    const previous = this.#elements;
    const elements = (this.#elements = new Map());
    const repeats = new Map<string, number>();

    function elementFor<Tag extends 'option' | 'optgroup'>(
      tag: Tag,
      name: string,
    ): HTMLElementTagNameMap[Tag] {
      let key = tag + name;
      if (elements.has(key)) key = repeats.set(key, (repeats.get(key) ?? 0) + 1).get(key) + key;

      const element = previous.get(key) ?? document.createElement(tag);
      elements.set(key, element);
      return element as HTMLElementTagNameMap[Tag];
    }

    const children = sections.flatMap(({ items, group }): Element | Element[] => {
      const options = items.map((item) => {
        const option = elementFor('option', item.domValue);
        option.className ||= 'x-option';
        registry.register(option, item);
        return option;
      });
      if (!group) return options;

      const optgroup = elementFor('optgroup', group.label);
      optgroup.label = group.label;
      optgroup.disabled = group.disabled;
      place(optgroup, options, [...optgroup.children]);
      return optgroup;
    });

    place(select, children, this.#children);
    this.#children = children;
  }
}
