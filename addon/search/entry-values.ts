// The steps from an entry to its value: the server's answer, an option or `@onCreate`, and its item.
import { groupBy } from '../values/group-by.ts';
import { isPickable, type Item } from '../values/items.ts';
import { Creations } from './creations.ts';
import { isDropped, type Batch, type Entry, type Steps } from './entry-queue.ts';
import { storedValueOf } from './stored-value.ts';
import { caseless } from './tidy.ts';

import type { Numeric, Optional } from '../values/optional.ts';
import type { ValueStateArgs } from '../values/value-state.ts';
import type { LoaderArgs } from './item-loader.ts';
import type { FilterMessages } from './messages.ts';
import type { QueryArgs } from './query-reporter.ts';
import type { ResultsParts, SearchResults } from './results.ts';
import type { ServerArgs } from './server-source.ts';
import type { CreatePosition } from './types.ts';

export interface EntryParts extends ResultsParts {
  readonly args: ValueStateArgs &
    ServerArgs &
    LoaderArgs &
    QueryArgs &
    ResultsParts['args'] & {
      onCreate?: Optional<(text: string) => unknown>;
      createPosition?: Optional<CreatePosition>;
      size?: Optional<Numeric>;
      disabled?: boolean;
      readonly?: boolean;
    };
  readonly results: SearchResults;
  readonly messages: FilterMessages;
}

/** Asks the server for the items that only it knows, one at a time, so that a long paste is no flood. */
export function lookUp(
  { results, source }: EntryParts,
  entries: Entry[],
): Promise<void> | undefined {
  const unknown = entries.filter(({ text, item }) => !item && source.mustLookUp(text));

  async function askForEach(): Promise<void> {
    for (const [i, entry] of unknown.entries()) {
      const items = !isDropped(entry) && (await source.lookUp(entry.text, entry.life.signal));
      if (isDropped(entry)) continue;
      if (!items) return unknown.slice(i).forEach((rest) => (rest.hasFailed = true));
      entry.item = results.find(entry.text, results.indexFor(items));
      entry.matchCount = items.length;
    }
  }
  return unknown.length > 0 ? askForEach() : undefined;
}

/** An addition has to wait for the value and the options, but a single pick replaces whatever is loading. */
export function mustAwaitLoad({ state, selection }: EntryParts, { isPick }: Batch): boolean {
  return state.isLoading && (selection.isMultiple || !isPick);
}

/** Options may differ only by case, but new words that do are one word. */
function withoutRepeatedWords(entries: Entry[]): Entry[] {
  const byWord = groupBy(entries, (entry) => (entry.item ? entry : caseless(entry.text)));
  return [...byWord.values()].map(([first]) => first!);
}

/** Whether a lone entry is better left as a query, for the user to choose among its matches. */
function isQuery({ args, results, source }: EntryParts, batch: Batch): boolean {
  const [entry, ...others] = batch.entries;
  if (!entry || others.length > 0 || entry.hasFailed) return false;

  const { item, text } = entry;
  const matchCount = () => entry.matchCount ?? source.countMatches(text) ?? 0;
  if (item) return !!batch.isByClick && results.isInDoubt(item, text, matchCount);
  return (!args.onCreate || !!batch.prefersSearch) && matchCount() > 0;
}

/** Gives each entry the value of its item, or else what `@onCreate` makes of it. */
export function* resolve(parts: EntryParts, batch: Batch): Steps {
  const { args, results, selection, state } = parts;
  for (const entry of batch.entries) entry.item ??= results.find(entry.text);
  batch.entries = withoutRepeatedWords(batch.entries);
  if (isQuery(parts, batch)) return void (batch.isQuery = true);

  const creations = new Creations((text) => (args.onCreate ? args.onCreate(text) : undefined));
  /** The entries that have given a new value, by its key. */
  const added = new Map<unknown, Entry>();
  const hasRoom = () => added.size + creations.size < selection.room;

  function count(entry: Entry): void {
    const [key] = state.keysOf([entry.value]);
    if (!isRefused(entry) && !selection.has({ key })) added.set(key, entry);
  }

  for (const entry of batch.entries) {
    const { item } = entry;
    if (item) {
      if (batch.isPick || selection.has(item) || isPickable(item)) entry.value = item.value;
    } else if (batch.mayCreate && !entry.hasFailed) {
      // `@onCreate` is not asked for a value that would have no room. An open call may leave some.
      if (creations.size > 0 && (creations.isBlocked || !hasRoom())) {
        const { entries } = creations;
        yield* creations.finish();
        entries.forEach(count);
        for (const [key, one] of hasRoom() ? [] : added) if (isDropped(one)) added.delete(key);
      }
      if (hasRoom() && !isDropped(entry)) creations.start(entry);
    }
    count(entry);
  }
  yield* creations.finish();
  for (const entry of creations.started) {
    if (!isDropped(entry)) entry.value = storedValueOf(parts, entry.text) ?? entry.value;
  }
}

/** Whether an entry waits only for its turn, and not for a server or for `@onCreate`. */
export function isAnswered({ results }: EntryParts, entry: Entry, batch: Batch): boolean {
  if (entry.item || entry.value != null) return true;
  return !batch.lookUp && !batch.steps && !!results.find(entry.text);
}

/** An option may stand for an empty value. From `@onCreate`, an empty value is a refusal. */
const isRefused = ({ item, value }: Entry): boolean => (item ? value === undefined : value == null);

/** For each entry, the item that shows its value, or nothing if it is refused. */
export function itemsFor(
  { selection: { known } }: EntryParts,
  entries: Entry[],
): (Item | undefined)[] {
  known.rememberPicked(entries.flatMap(({ item }) => item ?? []));
  for (const { item, text, value } of entries) {
    if (!item && value != null) known.rememberCreated(value, text);
  }

  return known.find(entries.map(({ value }) => value)).map(({ item }, i) => {
    const own = entries[i]!.item;
    // The option of a pick that had to wait may have gone since.
    const isGone = own && !own.isUnlisted && item?.isUnlisted;
    return isRefused(entries[i]!) || isGone ? undefined : item;
  });
}
