import { browserModifier } from '../dom/modifiers.ts';

import type { OpenList } from '../popup/open-list.ts';
import type { Item } from '../values/items.ts';
import type { DropdownSelectModel } from './dropdown-select-model.ts';
import type { OptionRegistry } from './option-registry.ts';
import type { TOC } from '@ember/component/template-only';

const enterPopup = browserModifier((_: Element, [registry]: [OptionRegistry]) => {
  const leave = registry.container!.enterPopup();
  registry.readSoon();
  return () => {
    leave();
    registry.readSoon();
  };
});

/** The elements that each list was last told of. */
const numbered = new WeakMap<OpenList, HTMLElement[]>();

/** The attributes that were written here, as against those that the app has given an option. */
const written = new WeakMap<Element, Record<string, string>>();

function describe(row: Element, attribute: string, value: string): void {
  const own = written.get(row) ?? {};
  if (row.getAttribute(attribute) !== (own[attribute] ?? null)) return;

  row.setAttribute(attribute, value);
  written.set(row, { ...own, [attribute]: value });
}

/** Tells the popup which element is which of these items. */
const numberRows = browserModifier(
  (_: Element, [model, list, items]: [DropdownSelectModel, OpenList, readonly Item[]]) => {
    // During a press the popup keeps an older list, whose numbers hold until that is over.
    if (items !== model.items) return;

    const entries = model.registry!.rows.map((item) => model.registry!.entryOf(item)!);
    for (const element of numbered.get(list) ?? []) list.elements.remove(element);
    numbered.set(
      list,
      entries.map(({ element }) => element!),
    );
    entries.forEach(({ element, heading, label }, i) => {
      list.elements.add(element!, i, heading === entries[i - 1]?.heading ? undefined : heading);
      describe(element!, 'data-row', String(i));
      describe(element!, 'data-label', label);
      // Firefox would count only the rows between two groups.
      element!.setAttribute('aria-posinset', String(i + 1));
      element!.setAttribute('aria-setsize', String(items.length));
    });
  },
);

/** Shows the app's block in the popup. */
const BlockRows: TOC<{
  Args: { model: DropdownSelectModel; registry: OptionRegistry; list: OpenList };
}> = <template>
  <div
    role="presentation"
    {{enterPopup @registry}}
    {{numberRows @model @list (@list.items)}}
  >{{@registry.container.element}}</div>
</template>;

export default BlockRows;
