import { on } from '@ember/modifier';
import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';
import { cached } from '@glimmer/tracking';

import { CompositeControl } from '../control/composite-control.ts';
import { isComposing } from '../control/keys.ts';
import { withDefaults } from '../control/messages.ts';
import { FILTER_MESSAGES, type FilterMessages } from '../search/messages.ts';
import { Query } from '../search/query.ts';
import { splitLabel, wordsOf, type LabelPart } from '../search/text.ts';
import { AnySelect } from '../select/x-select.gts';
import { asDeclared } from '../values/generics.ts';
import { optional, optionalNumber, type Numeric, type Optional } from '../values/optional.ts';
import { regroup } from '../values/regroup.ts';
import { toReported, ValueState } from '../values/value-state.ts';
import { LIMITS, Listing } from '../search/listing.ts';

import type { FormArgs } from '../control/form-args.ts';
import type { Item } from '../values/items.ts';
import type {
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
    FormArgs<NoInfer<Reported<Value, Multiple>>> & {
      /** Many values at once: `@value` is a list, and `@onChange` receives an array. */
      multiple?: Multiple;
      /** Replaces the matching of labels. Not called while the query is empty. */
      filter?: (item: NoInfer<NonNullable<ItemOf<O>>>, query: string) => unknown;
      /** Asks a server for the items that match. `@options` is listed while the query is empty. */
      search?: (query: string, signal: AbortSignal) => O;
      /** The most matches to list. Default: 100. */
      limit?: Optional<Numeric>;
      /** The number of visible rows. Default: 8. */
      size?: Optional<Numeric>;
      /** The hint in the empty input. */
      placeholder?: Optional<string>;
      /** Sets `aria-busy`, as a pending promise does. */
      loading?: boolean;
      /** Your own words for those that the control shows or announces. */
      messages?: Optional<Partial<FilterMessages>>;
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
  private readonly state: ValueState = new ValueState(this, LIMITS);
  private readonly listing: Listing = new Listing(this, this.state, this.query);
  private readonly control: CompositeControl = new CompositeControl(this.args, {
    state: this.state,
    isMultiple: () => !!this.args.multiple,
    isPart: !!this.args.query,
    onReset: () => this.listing.ask(''),
  });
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
    return Math.max(2, optionalNumber(this.args.size) ?? 8);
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

  /** The list is the form's own element, so the browser announces this change. */
  private onPick = (value: unknown, event: Event): void => {
    const values = this.args.multiple ? (value as unknown[]) : [value];
    this.listing.remember(values);
    this.state.report(values, !!this.args.multiple, event);
  };

  /** Returns whether there was one. */
  private takeSoleMatch(event: Event): boolean {
    const { soleMatch, chosen, values } = this.listing;
    if (!soleMatch || this.args.readonly) return false;

    if (!chosen.some(({ key }) => key === soleMatch.key)) {
      const picked = [...(this.args.multiple ? values : []), soleMatch.value];
      this.listing.remember(picked);
      this.control.report(picked, event);
    }
    return true;
  }

  private onInputKey = (event: KeyboardEvent): void => {
    if (isComposing(event) || event.defaultPrevented) return;

    if (event.key === 'ArrowDown') {
      const list = (event.target as Element).parentElement!.querySelector('select')!;
      event.preventDefault();
      list.focus();
      // Under `appearance: base-select` it is an option that takes the keys.
      (list.selectedOptions[0] ?? list.querySelector('option:enabled'))?.focus();
    } else if (event.key === 'Enter') {
      if (this.takeSoleMatch(event) || this.query.text) event.preventDefault();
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
    <div class="x-filter-select" {{this.control.root}}>
      <input
        type="search"
        class="x-filter-select__input"
        autocomplete="off"
        value={{this.query.text}}
        placeholder={{optional @placeholder}}
        id={{this.control.field.id}}
        aria-describedby={{this.control.field.describedBy}}
        data-field={{this.control.field.id}}
        form={{this.control.form}}
        disabled={{@disabled}}
        readonly={{@readonly}}
        aria-controls={{this.listId}}
        aria-invalid={{if this.control.field.invalid "true"}}
        aria-required={{if this.control.isRequired "true"}}
        {{on "input" this.onInput}}
        {{on "keydown" this.onInputKey}}
        {{this.control.main}}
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
            required=this.control.isRequired
            customValidity=@customValidity
            field=this.control.partField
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
              {{this.control.carrier}}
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
              {{this.control.carrier}}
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
