import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { assertNotNested, assertOptions } from './assertions.ts';
import { domValueOf, keyOf, type By } from './identity.ts';
import { labelOf } from './label.ts';
import { checkCount, isList, toArray, type Limits } from './lists.ts';
import { field, isPair, read, unwrap } from './read.ts';

import type { Choice } from './matching.ts';
import type { Accessor } from './types.ts';

/** The arguments that say how to read `@options`. */
export interface Mapping {
  by?: By;
  optionValue?: Accessor<never>;
  optionLabel?: Accessor<never>;
  optionDisabled?: Accessor<never>;
  groupBy?: Accessor<never>;
}

/** One entry of `@options`. Its text is read late, so a `<:option>` block needs no label. */
export class Item implements Choice {
  readonly value: unknown;
  readonly key: unknown;

  constructor(
    readonly source: unknown,
    /** The position in its group, or among the items without one. */
    readonly index: number,
    private readonly mapping: Mapping & Limits,
  ) {
    const accessor = mapping.optionValue ?? (isPair(source) && 'value');
    this.value = (accessor ? unwrap(read(source, accessor)) : source) ?? null;
    this.key = keyOf(this.value, mapping.by);
  }

  get domValue(): string {
    return domValueOf(this.value, this.mapping.by);
  }

  get label(): string {
    return labelOf(this.source, this.mapping.component, this.mapping.optionLabel);
  }

  get disabled(): boolean {
    const { optionDisabled } = this.mapping;
    return !!(optionDisabled ? read(this.source, optionDisabled) : field(this.source, 'disabled'));
  }
}

/** A group, or a run of items between groups, which has no label. */
export interface Section {
  items: Item[];
  label?: string;
  groupIndex?: number;
  disabled?: boolean;
}

export interface ItemList {
  sections: Section[];
  /** Every item, in page order. */
  items: Item[];
}

/** The members of an entry shaped `{ groupName, options }` or `{ label, options }`. */
function membersOf(entry: unknown) {
  const members = unwrap(field(entry, 'options'));
  return isList(members) && ('groupName' in (entry as object) || 'label' in (entry as object))
    ? members
    : undefined;
}

function entriesOf(options: unknown, limits: Limits): readonly unknown[] {
  if (typeof options === 'string') return options.match(/\S+/g) ?? [];

  if (macroCondition(isDevelopingApp())) assertOptions(limits.component, options);
  return isList(options) ? toArray(options, '@options', limits) : [];
}

export function listItems(options: unknown, args: Mapping, limits: Limits): ItemList {
  // Plain properties: reading a component's arguments for each item is slow.
  const { by, optionValue, optionLabel, optionDisabled, groupBy } = args;
  const mapping = { ...limits, by, optionValue, optionLabel, optionDisabled };

  const sections: Section[] = [];
  const groupsByLabel = new Map<string, Section>();
  let count = 0;
  let groupCount = 0;
  let ungroupedCount = 0;

  function addGroup(label: unknown, disabled?: unknown): Section {
    sections.push({
      items: [],
      label: String((label ?? '') as string),
      groupIndex: groupCount++,
      disabled: !!disabled,
    });
    return sections.at(-1)!;
  }

  function sectionFor(source: unknown): Section {
    const label = groupBy && String((read(source, groupBy) ?? '') as string);
    if (label) {
      if (!groupsByLabel.has(label)) groupsByLabel.set(label, addGroup(label));
      return groupsByLabel.get(label)!;
    }
    if (!sections.length || sections.at(-1)!.label !== undefined) sections.push({ items: [] });
    return sections.at(-1)!;
  }

  function addItem(source: unknown, section = sectionFor(source)): void {
    checkCount(++count, '@options', limits);
    const index = section.label === undefined ? ungroupedCount++ : section.items.length;
    section.items.push(new Item(source, index, mapping));
  }

  for (const entry of entriesOf(options, limits)) {
    const members = membersOf(entry);
    if (!members) {
      addItem(unwrap(entry));
      continue;
    }

    const group = addGroup(
      field(entry, 'groupName') ?? field(entry, 'label'),
      field(entry, 'disabled'),
    );
    for (const member of toArray(members, '@options', limits)) {
      if (macroCondition(isDevelopingApp()))
        assertNotNested(limits.component, group.label, membersOf(member));
      addItem(unwrap(member), group);
    }
  }

  return { sections, items: sections.flatMap((section) => section.items) };
}
