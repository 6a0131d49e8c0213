import Modifier from 'ember-modifier';

import { isServer } from '../control/is-server.ts';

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

/** Elements by tag and name. Those that share a name are in page order. */
type Elements = Map<string, Element[]>;

/**
 * Renders items that are plain text without Glimmer, at a third of its cost.
 * Elements are kept by DOM value, so a poll that brings equal objects changes nothing.
 */
export default class RenderItems extends Modifier<{
  Element: HTMLSelectElement;
  Args: { Positional: Positional };
}> {
  #elements: Elements = new Map();
  #children: Element[] = [];

  override modify(select: HTMLSelectElement, [registry, sections = []]: Positional): void {
    if (isServer) return;

    const previous = this.#elements;
    const current: Elements = new Map();

    function elementFor<Tag extends 'option' | 'optgroup'>(
      tag: Tag,
      name: string,
    ): HTMLElementTagNameMap[Tag] {
      const key = `${tag} ${name}`;
      const namesakes = current.get(key);
      const element =
        previous.get(key)?.[namesakes?.length ?? 0] ?? select.ownerDocument.createElement(tag);

      if (namesakes) namesakes.push(element);
      else current.set(key, [element]);
      // The key holds the tag.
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
      // WebKit reselects at each write, even of the same value.
      if (optgroup.label !== group.label) optgroup.label = group.label;
      if (optgroup.disabled !== group.disabled) optgroup.disabled = group.disabled;
      place(optgroup, options, [...optgroup.children]);
      return optgroup;
    });

    place(select, children, this.#children);
    this.#elements = current;
    this.#children = children;
  }
}
