import { SearchRows, type SearchRowsParts } from '../combobox/search-rows.ts';
import { sentences } from '../speech/phrases.ts';
import { cached } from '../values/cached.ts';

import type { Item } from '../values/items.ts';

/** The options of the block form. */
export interface Block {
  readonly rows: readonly Item[];
  readonly isComplete: boolean;
  entryOf(item: Item): object | undefined;
}

interface Parts extends SearchRowsParts {
  readonly block?: Block;
  readonly entry: SearchRowsParts['entry'] & { readonly refusedMessage?: string };
  /** The items that could match the query have yet to arrive. */
  readonly isAwaited: boolean;
}

/** The rows of a search, where some may be a block's, and where Enter creates only after the answer. */
export class PickerRows extends SearchRows {
  constructor(private readonly search: Parts) {
    super(search);
  }

  /** A row that creates, and that comes before the block's, is rendered along with them. */
  @cached
  get blockCount(): number | undefined {
    const { block } = this.search;
    if (!block) return undefined;

    const count = this.items.filter((item) => block.entryOf(item)).length;
    return count > 0 && this.items[0] === this.createRow ? count + 1 : count;
  }

  override get matches(): readonly Item[] {
    const { source, selection } = this.search;
    return source.isPartial ? source.items : selection.optionsAmong(source.items);
  }

  override get startItem(): Item | undefined {
    return this.search.isAwaited ? undefined : super.startItem;
  }

  override get mayStartElsewhere(): boolean {
    return super.mayStartElsewhere || this.#awaitsBlock;
  }

  override get isEmpty(): boolean {
    return super.isEmpty && !this.#awaitsBlock && !this.search.entry.refusedMessage;
  }

  override get statusMessage(): string | undefined {
    if (this.#awaitsBlock) return undefined;
    return sentences(this.search.entry.refusedMessage, super.statusMessage) || undefined;
  }

  /** Without a server, the source lists them itself. */
  protected override chosenBesides(listed: readonly Item[]): Item[] {
    return this.search.source.isPartial ? super.chosenBesides(listed) : [];
  }

  get #awaitsBlock(): boolean {
    return this.search.block?.isComplete === false;
  }
}
