import Component from '@glimmer/component';

import { browserModifier } from '../dom/modifiers.ts';
import Row from '../popup/row.gts';

import type { OpenList } from '../popup/open-list.ts';
import type { Popup } from '../popup/popup.ts';
import type { ListedRow } from '../popup/row-runs.ts';
import type { Item } from '../values/items.ts';
import type { OptionRegistry } from './option-registry.ts';

interface Signature {
  Args: { registry: OptionRegistry; popup: Popup; list: OpenList };
}

const enterPopup = browserModifier((_: Element, [registry]: [OptionRegistry]) => {
  const leave = registry.container!.enterPopup();
  registry.readSoon();
  return () => {
    leave();
    registry.readSoon();
  };
});

/** The attributes that were written here, as against those that the app has given an option. */
const written = new WeakMap<Element, Record<string, string | undefined>>();

function describe(row: Element, attribute: string, value?: string): void {
  const own = written.get(row) ?? {};
  if (row.getAttribute(attribute) !== (own[attribute] ?? null)) return;

  if (value === undefined) row.removeAttribute(attribute);
  else row.setAttribute(attribute, value);
  written.set(row, { ...own, [attribute]: value });
}

const NO_BLOCKS = {};

/** Shows the app's block in the popup. */
export default class BlockRows extends Component<Signature> {
  /** The elements that the list was last told of. */
  #numbered: HTMLElement[] = [];

  /** The row that creates, where it comes before the block's. The other rows all follow those. */
  private get createRow(): ListedRow | undefined {
    const { registry, popup, list } = this.args;
    const [item, next] = list.items();
    if (!item?.newWord || !next || !registry.entryOf(next)) return undefined;

    return {
      item,
      index: 0,
      id: `${popup.listId}-create`,
      isCreateRow: true,
      isUnderHeading: false,
    };
  }

  /** Tells the popup which element is which of these items, and hides the options that are not among them. */
  private numberRows = browserModifier((_: Element, [items]: [readonly Item[]]) => {
    const { registry, popup, list } = this.args;
    const { rows } = popup.owner;
    // During a press the popup keeps an older list, whose numbers hold until that is over.
    if (items !== rows.items) return;

    const entries = items.slice(0, rows.blockCount).map((item) => registry.entryOf(item));
    const shown = new Set(entries.flatMap((entry) => entry?.element ?? []));
    const others = registry.rows
      .map((item) => registry.entryOf(item)!.element!)
      .filter((element) => !shown.has(element));

    for (const element of this.#numbered) list.elements.remove(element);
    this.#numbered = [...shown];
    registry.container!.filterOut(others, shown);
    for (const element of others) describe(element, 'data-row');

    entries.forEach((entry, i) => {
      if (!entry) return;

      const { element, heading, label } = entry;
      list.elements.add(element!, i, heading === entries[i - 1]?.heading ? undefined : heading);
      describe(element!, 'data-row', String(i));
      describe(element!, 'data-label', label);
      // Firefox would count only the rows between two groups.
      element!.setAttribute('aria-posinset', String(i + 1));
      element!.setAttribute('aria-setsize', String(items.length));
    });
  });

  <template>
    <div role="presentation" {{enterPopup @registry}} {{this.numberRows (@list.items)}}>
      {{#if this.createRow}}<Row
          @popup={{@popup}}
          @list={{@list}}
          @row={{this.createRow}}
          @hasBlock={{NO_BLOCKS}}
        />{{/if}}
      {{@registry.container.element}}
    </div>
  </template>
}
