import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { assertOptions } from './assertions.ts';
import { atOnce, attempt, printable } from './boundary.ts';
import { domValueOf, guardBy, keyOf, type By } from './identity.ts';
import { labelIfAny, labelOf } from './label.ts';
import { checkCount, isList, toArray, type Limits, type List } from './lists.ts';
import { field, isPair, read, toText, unwrap } from './read.ts';
import { warnOfMap, warnOfPaths } from './warnings.ts';

import type { Choice } from './matching.ts';
import type { Optional } from './optional.ts';
import type { AnyAccessor } from './types.ts';

/** The arguments that say how to read `@options`. */
export interface Mapping {
  by?: By;
  optionValue?: Optional<AnyAccessor>;
  optionLabel?: Optional<AnyAccessor>;
  optionDisabled?: Optional<AnyAccessor>;
  groupBy?: Optional<AnyAccessor>;
}

interface Group {
  label: string;
  index: number;
  disabled: boolean;
}

/** A group that the one being read is in. */
interface Outer {
  entry: unknown;
  label: string;
}

/** One entry of `@options`. Its text is read late, so a `<:option>` block needs no label. */
export class Item implements Choice {
  readonly value: unknown;
  readonly key: unknown;
  /** The item was made for a value that no option has. */
  declare isUnlisted?: boolean;
  /** That value is no item of the app's, such as an id, and so goes to no block or function of the app. */
  declare isBare?: boolean;
  /** It is the row that creates, and this is the text that it would make a value of. */
  declare newWord?: string;
  /** It stands in for an item that `@loadItems` has yet to give. */
  declare isLoading?: boolean;
  /** `@optionValue` failed for it, so there is nothing to pick. */
  declare private lacksValue?: boolean;

  constructor(
    readonly source: unknown,
    /** The position in its group, or among the items without one. */
    readonly index: number,
    readonly mapping: Mapping & Limits,
    readonly group?: Group,
  ) {
    const accessor = mapping.optionValue || (isPair(source) && 'value');
    const value = accessor
      ? attempt(mapping, '@optionValue', () => atOnce(unwrap(read(source, accessor))) ?? null)
      : (source ?? null);
    if (value === undefined) this.lacksValue = true;
    this.value = this.lacksValue ? source : value;
    this.key = keyOf(this.value, mapping.by);
  }

  /** The item as the app's blocks receive it, if the app has one for this value. */
  get appItem(): unknown {
    return this.isBare ? undefined : (this.source ?? undefined);
  }

  get domValue(): string {
    return domValueOf(this.value, this.mapping.by);
  }

  get label(): string {
    return labelOf(this.source, this.mapping, this.mapping.optionLabel || undefined);
  }

  get labelIfAny(): string {
    return labelIfAny(this.source, this.mapping, this.mapping.optionLabel || undefined);
  }

  get disabled(): boolean {
    const { source, mapping, lacksValue } = this;
    const { optionDisabled } = mapping;
    const isDisabled = optionDisabled
      ? attempt(mapping, '@optionDisabled', () => atOnce(read(source, optionDisabled)))
      : attempt(mapping, '@options', () => field(source, 'disabled'));
    return !!(isDisabled || lacksValue);
  }
}

/** A group, or a run of items between groups. */
export interface Section {
  items: Item[];
  group?: Group;
}

/** Every item, in page order. */
export function itemsOf(sections: readonly Section[]): Item[] {
  // Most lists have no groups, and need no copy.
  return sections.length === 1 ? sections[0]!.items : sections.flatMap((section) => section.items);
}

/** The members of an entry shaped `{ groupName, options }` or `{ label, options }`. */
function membersOf(entry: unknown): List | undefined {
  const members = unwrap(field(entry, 'options'));
  return isList(members) && ('groupName' in (entry as object) || 'label' in (entry as object))
    ? members
    : undefined;
}

export function entriesOf(options: unknown, limits: Limits): readonly unknown[] {
  if (typeof options === 'string') return options.match(/\S+/g) ?? [];

  if (macroCondition(isDevelopingApp())) assertOptions(limits.component, options);
  return isList(options) ? toArray(options, '@options', limits) : [];
}

export function listItems(options: unknown, args: Mapping, limits: Limits): Section[] {
  // The arguments are copied to plain properties, as reading a component's for each item is slow.
  const { by, optionValue, optionLabel, optionDisabled, groupBy } = args;
  const mapping = { ...limits, by: guardBy(by, limits), optionValue, optionLabel, optionDisabled };

  if (macroCondition(isDevelopingApp())) warnOfMap(limits.component, options, args);

  const sections: Section[] = [];
  const sectionsByLabel = new Map<string, Section>();
  let count = 0;
  let groupCount = 0;
  let ungroupedCount = 0;

  function addGroup(label: unknown, disabled?: unknown): Section {
    const section = {
      items: [],
      group: { label: toText(label), index: groupCount++, disabled: !!disabled },
    };
    sections.push(section);
    return section;
  }

  function sectionFor(source: unknown): Section {
    const label =
      groupBy && attempt(limits, '@groupBy', () => toText(printable(read(source, groupBy))));
    if (label) {
      if (!sectionsByLabel.has(label)) sectionsByLabel.set(label, addGroup(label));
      return sectionsByLabel.get(label)!;
    }
    if (sections.length === 0 || sections.at(-1)!.group) sections.push({ items: [] });
    return sections.at(-1)!;
  }

  function addItem(source: unknown, { items, group } = sectionFor(source)): void {
    count++;
    checkCount(count, '@options', limits);
    items.push(new Item(source, group ? items.length : ungroupedCount++, mapping, group));
  }

  /** A select cannot nest groups, so an inner one follows under both labels, and the outer one resumes. */
  function addGroups(entry: unknown, members: List, outer: Outer[] = []): void {
    const label = toText(field(entry, 'groupName') ?? field(entry, 'label'));
    const path = [...outer, { entry, label }];
    if (outer.some((one) => one.entry === entry)) {
      throw new Error(`${limits.component}: in @options, the group "${label}" holds itself.`);
    }

    const start = () =>
      addGroup(
        path.map((one) => one.label).join(' › '),
        path.some((one) => field(one.entry, 'disabled')),
      );
    const all = toArray(members, '@options', limits);
    let section = all.length === 0 ? start() : undefined;

    for (const member of all) {
      const inner = membersOf(member);
      if (inner) addGroups(member, inner, path);
      else addItem(member, (section ??= start()));
      if (inner) section = undefined;
    }
  }

  for (const entry of entriesOf(options, limits)) {
    const members = groupBy === false ? undefined : membersOf(entry);
    if (members) addGroups(entry, members);
    else addItem(entry);
  }

  if (macroCondition(isDevelopingApp())) {
    // The XSelect inside an inline control gets our own items, whose paths have been checked.
    const own = itemsOf(sections).filter(({ source }) => !(source instanceof Item));
    warnOfPaths(limits.component, args, own);
  }
  return sections;
}

/** Whether an item can be picked. A row or a typed entry has no disabled `<option>` to refuse it. */
export function isPickable(item: Item): boolean {
  return !item.disabled && !item.group?.disabled;
}

/** Some items in the shape that `@options` takes, each still in its group. */
export function regroup<Entry>(
  items: readonly Item[],
  toEntry: (item: Item) => Entry,
): (Entry | { groupName: string; options: Entry[] })[] {
  const entries = [];
  let options: Entry[] = [];
  let current: Item['group'];

  for (const item of items) {
    const { group } = item;
    // A group may go on in a later page of a search.
    if (group && (group.label !== current?.label || group.disabled !== current.disabled)) {
      options = [];
      entries.push({ groupName: group.label, disabled: group.disabled, options });
    }
    current = group;

    if (group) options.push(toEntry(item));
    else entries.push(toEntry(item));
  }
  return entries;
}
