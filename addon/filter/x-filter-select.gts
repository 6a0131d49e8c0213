import { on } from '@ember/modifier';
import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';

import { onFormReset } from '../control/form-reset.ts';
import { isComposing } from '../control/keys.ts';
import { withDefaults } from '../control/messages.ts';
import { FILTER_MESSAGES, type FilterMessages } from '../search/messages.ts';
import { Query } from '../search/query.ts';
import { splitLabel, wordsOf, type LabelPart } from '../search/text.ts';
import { AnySelect } from '../select/x-select.gts';
import { asDeclared } from '../values/generics.ts';
import { regroup } from '../values/regroup.ts';
import { toReported } from '../values/value-state.ts';
import { Listing } from './listing.ts';

import type { Item } from '../values/items.ts';
import type {
  FormArgs,
  ItemOf,
  ItemValue,
  ListArgs,
  Options,
  OrUnknown,
  Reported,
  ValueArgs,
  ValueOf,
} from '../values/types.ts';

export interface XFilterSelectSignature<
  Given = unknown,
  Multiple extends boolean = false,
  O extends Options = never,
  Path extends string = never,
  Result = never,
  Value = ValueOf<Given, Multiple, ItemValue<ItemOf<O>, Path, Result>>,
> {
  Element: HTMLInputElement;
  Args: ValueArgs<Given, Multiple, Value> &
    ListArgs<O, Path, Result> &
    FormArgs & {
      /** Many values at once: `@value` is a list, and `@onChange` receives an array. */
      multiple?: Multiple;
      /** Replaces the matching of labels. Not called while the query is empty. */
      filter?: (item: NoInfer<NonNullable<ItemOf<O>>>, query: string) => unknown;
      /** Asks a server for the items that match. `@options` is listed while the query is empty. */
      search?: (query: string, signal: AbortSignal) => O;
      /** The most matches to list. Default: 100. */
      limit?: number;
      /** The number of visible rows. Default: 8. */
      size?: number;
      /** The hint in the empty input. */
      placeholder?: string;
      /** Sets `aria-busy`, as a pending promise does. */
      loading?: boolean;
      /** Your own words for those that the control shows or announces. */
      messages?: Partial<FilterMessages>;
      /** @internal */
      query?: Query;
    };
  Blocks: {
    /** The content of each option. `parts` is its label, split for highlighting. */
    option: [item: ItemOf<O>, index: number, groupIndex: number | undefined, parts: LabelPart[]];
    /** Shown when nothing matches. */
    empty: [query: string];
    /** Buttons for what is chosen, shown while there is a choice. */
    actions: [value: NonNullable<Reported<OrUnknown<Value>, Multiple>>];
  };
}

/** The list is given items, and hands them back. */
const asItem = asDeclared<Item>;

/** A search input over a native list box, for lists too long to scroll. */
export default class XFilterSelect<
  Given = never,
  Multiple extends boolean = false,
  O extends Options = never,
  Path extends string = never,
  Result = never,
> extends Component<XFilterSelectSignature<Given, Multiple, O, Path, Result>> {
  private readonly query: Query = this.args.query ?? new Query();
  private readonly listing: Listing = new Listing(this, this.query);
  private readonly listId = `x-filter-${guidFor(this)}`;

  private get messages(): FilterMessages {
    return withDefaults(FILTER_MESSAGES, this.args.messages);
  }

  @cached
  private get options(): (Item | { groupName: string; options: Item[] })[] {
    const { pinned, matches } = this.listing;
    return [...pinned, ...regroup(matches.items, (item) => item)];
  }

  private get value(): unknown {
    return toReported(this.listing.values, !!this.args.multiple);
  }

  private get hasChoice(): boolean {
    return this.listing.chosen.length > 0;
  }

  private get chosenValue(): unknown {
    return toReported(
      this.listing.chosen.map(({ value }) => value),
      !!this.args.multiple,
    );
  }

  private get size(): number {
    // One row would make a drop-down of it.
    return Math.max(2, this.args.size ?? 8);
  }

  private get status(): string {
    const { messages, listing } = this;
    const { count, items } = listing.matches;

    if (listing.isBusy) return messages.loading;
    if (listing.search.answer?.hasFailed) return messages.failed(listing.search.answer.error);
    if (count) return messages.count(count, items.length);
    return listing.isEmpty ? messages.empty : messages.prompt;
  }

  private partsOf = (item: Item): LabelPart[] => splitLabel(item.label, wordsOf(this.query.text));

  private onInput = (event: Event): void =>
    this.listing.ask((event.target as HTMLInputElement).value);

  private onPick = (value: unknown, event: Event): void =>
    this.listing.pick(this.args.multiple ? (value as unknown[]) : [value], event);

  private onInputKey = (event: KeyboardEvent): void => {
    if (isComposing(event) || event.defaultPrevented) return;

    if (event.key === 'ArrowDown') {
      const list = (event.target as Element).parentElement!.querySelector('select')!;
      event.preventDefault();
      list.focus();
      // Under `appearance: base-select` it is an option that takes the keys.
      (list.selectedOptions[0] ?? list.querySelector('option:enabled'))?.focus();
    } else if (event.key === 'Enter') {
      if (this.listing.takeSoleMatch(event) || this.query.text) event.preventDefault();
    } else {
      this.clearOnEscape(event);
    }
  };

  /** With no query to clear, Escape is left to a dialog around the control. */
  private clearOnEscape = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !this.query.text) return;

    event.preventDefault();
    this.listing.ask('');
  };

  <template>
    <div class="x-filter-select">
      <input
        type="search"
        class="x-filter-select__input"
        autocomplete="off"
        value={{this.query.text}}
        placeholder={{@placeholder}}
        form={{@form}}
        disabled={{@disabled}}
        readonly={{@readonly}}
        aria-controls={{this.listId}}
        {{on "input" this.onInput}}
        {{on "keydown" this.onInputKey}}
        {{onFormReset this.listing.reset}}
        ...attributes
      />
      <div class="x-filter-select__body">
        {{#let
          (component
            AnySelect
            options=this.options
            value=this.value
            onChange=this.onPick
            by=this.listing.by
            multiple=@multiple
            keepUnlisted=true
            size=this.size
            name=@name
            form=@form
            required=@required
            disabled=@disabled
            readonly=@readonly
            loading=this.listing.isBusy
          )
          as |List|
        }}
          {{#if (has-block "option")}}
            <List
              id={{this.listId}}
              aria-label={{this.messages.list}}
              {{on "keydown" this.clearOnEscape}}
            >
              <:option as |listed|>{{#let (asItem listed) as |item|}}{{yield
                    (asDeclared item.source)
                    item.index
                    item.group.index
                    (this.partsOf item)
                    to="option"
                  }}{{/let}}</:option>
            </List>
          {{else}}
            <List
              id={{this.listId}}
              aria-label={{this.messages.list}}
              {{on "keydown" this.clearOnEscape}}
            />
          {{/if}}
        {{/let}}
        {{#if (if this.hasChoice (has-block "actions"))}}
          <div class="x-filter-select__actions">{{yield
              (asDeclared this.chosenValue)
              to="actions"
            }}</div>
        {{/if}}
      </div>
      <div class="x-filter-select__status" role="status">{{this.status}}</div>
      {{#if (if this.listing.isEmpty (has-block "empty"))}}
        <div class="x-filter-select__empty">{{yield this.query.text to="empty"}}</div>
      {{/if}}
    </div>
  </template>
}

/** XFilterSelect for XChipSelect, which does not know the type of the values. */
export const AnyFilterSelect = XFilterSelect<unknown, boolean, Options, string, unknown>;
