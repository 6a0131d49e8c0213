import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';

import FormSelect from '../control/form-select.gts';
import { afterChange } from '../control/modifiers.ts';
import ReadFirst from '../control/read-first.gts';
import Dropdown from '../dropdown/dropdown.gts';
import { asDeclared } from '../values/generics.ts';
import { optional, type Optional } from '../values/optional.ts';
import { toReported } from '../values/value-state.ts';
import { FilterModel } from './filter-model.ts';
import SearchList from './search-list.gts';

import type { Classes, DropdownPart, FilterPart } from '../control/classes.ts';
import type { FormArgs } from '../control/form-args.ts';
import type { DropdownArgs } from '../dropdown/source.ts';
import type { FilterMessages } from '../search/messages.ts';
import type { SearchArgs, SearchBlocks } from '../search/types.ts';
import type {
  DefaultHeld,
  DefaultItem,
  DefaultOffered,
  GivenItem,
  Inferred,
  InferredValue,
  ItemOf,
  ItemValue,
  ListArgs,
  NotInferred,
  Options,
  OrUnknown,
  Reported,
  ValueArgs,
  ValueOf,
} from '../values/types.ts';

export { SearchList };

export interface XFilterSelectSignature<
  Given = unknown,
  Multiple extends boolean = false,
  O extends Options = never,
  Path extends string = never,
  Result = never,
  Value = ValueOf<Given, Multiple, ItemValue<ItemOf<O>, Path, Result>>,
  Seen extends Inferred = NotInferred<O, Value>,
  Plain = InferredValue<Seen, O, Path, Result, Value>,
> {
  Element: HTMLInputElement;
  Args: ValueArgs<Given, Multiple, Path, Value, Plain, Seen> &
    ListArgs<O, Path, Result, Seen> &
    SearchArgs<O, Path, OrUnknown<Value> | Plain, Seen> &
    DropdownArgs &
    FormArgs<NoInfer<Reported<Value & Plain, Multiple>>> & {
      /** Many values at once: `@value` is a list, and `@onChange` receives an array. */
      multiple?: Multiple;
      /** Shows a button that empties the value. */
      allowEmpty?: boolean;
      /** The hint in the empty input. */
      placeholder?: Optional<string>;
      /** Your own class names for its parts. */
      classes?: Optional<Classes<FilterPart | DropdownPart | 'clear' | 'create' | 'selected'>>;
      /** Your own words for those that the control shows or announces. */
      messages?: Optional<Partial<FilterMessages>>;
    };
  Blocks: SearchBlocks<GivenItem<O, Seen>> & {
    /** Under `@dropdown`, what the closed control shows in place of the chosen label. */
    selected: [value: NonNullable<Reported<OrUnknown<Value> & Plain, Multiple>>];
    /** Buttons for what is chosen, shown beside the inline list while there is a choice. */
    actions: [value: NonNullable<Reported<OrUnknown<Value> & Plain, Multiple>>];
  };
}

/** A search input over a list, for lists too long to scroll. */
export default class XFilterSelect<
  Given = never,
  Multiple extends boolean = false,
  O extends Options = never,
  Path extends string = never,
  Result = never,
  Listed = DefaultItem<O>,
  Offered = DefaultOffered<O>,
  Held = DefaultHeld<Given, Multiple>,
  By = never,
  Computed = unknown,
> extends Component<
  XFilterSelectSignature<
    Given,
    Multiple,
    O,
    Path,
    Result,
    ValueOf<Given, Multiple, ItemValue<ItemOf<O>, Path, Result>>,
    Inferred<Listed, Offered, Held, By, Computed>
  >
> {
  private readonly choice: FilterModel = new FilterModel(this);

  private get value(): unknown {
    return toReported(this.choice.control.values, this.choice.isMultiple);
  }

  private get chosenValue(): unknown {
    return toReported(
      this.choice.listing.chosen.map(({ value }) => value),
      this.choice.isMultiple,
    );
  }

  /** Open, a multiple control shows the query, so its choice moves to the placeholder. */
  private get placeholder(): string | undefined {
    return this.choice.dropdown.summary || optional(this.args.placeholder);
  }

  private get showsChoice(): boolean {
    const { dropdown, listing } = this.choice;
    return listing.chosen.length > 0 && !dropdown.isEdited && !dropdown.combobox.visit;
  }

  private clear = (event: Event): void => {
    this.choice.clear(event);
    if (this.args.dropdown) this.choice.dropdown.restore();
  };

  private onEnter = (event: KeyboardEvent): void => {
    const { listing, newWord, take, create } = this.choice;
    if (newWord) return create(event);

    // A part of a label may be a new word, so under `@onCreate` only a whole one is taken.
    const item = this.args.onCreate && listing.query ? listing.named : listing.exactOrSole;
    if (!item || !listing.canPick(item)) return;
    event.preventDefault();
    take([item], event);
  };

  /** Such a button goes as it is pressed, and would take the focus with it. */
  private press =
    (action: (event: Event) => void) =>
    (event: Event): void => {
      event.preventDefault();
      (event.target as Element).closest('.x-filter-select')!.querySelector('input')!.focus();
      action(event);
    };

  <template>
    <ReadFirst @value={{this.choice.state.isPending}}>
      {{#let this.choice this.choice.control this.choice.listing as |choice control listing|}}
        <div
          class="x-filter-select {{control.classes.root}}"
          data-dropdown={{if @dropdown "true"}}
          {{control.root}}
          {{afterChange choice.additions.advance choice.state.isLoading}}
        >
          {{#if @dropdown}}
            {{#let (if this.showsChoice (has-block "selected")) as |isCovered|}}
              <Dropdown
                @combobox={{choice.dropdown.combobox}}
                @control={{control}}
                @label={{choice.messages.list}}
                @announcement={{choice.dropdown.announcement}}
                @given={{hash
                  option=(has-block "option")
                  rowActions=(has-block "rowActions")
                  empty=(has-block "empty")
                }}
                class="x-filter-select__input {{control.classes.input}}"
                placeholder={{this.placeholder}}
                disabled={{@disabled}}
                readonly={{@readonly}}
                data-covered={{if isCovered "true"}}
                aria-busy={{if listing.isBusy "true"}}
                ...attributes
              >
                <:option as |item|>{{yield
                    (asDeclared item.source)
                    item.index
                    item.group.index
                    (listing.partsOf item)
                    to="option"
                  }}</:option>
                <:rowActions as |item|>{{yield
                    (asDeclared item.source)
                    to="rowActions"
                  }}</:rowActions>
                <:empty>{{yield listing.text to="empty"}}</:empty>
              </Dropdown>
              {{#if isCovered}}
                <div
                  class="x-dropdown__selected {{control.classes.selected}}"
                  aria-hidden="true"
                >{{yield (asDeclared this.chosenValue) to="selected"}}</div>
              {{/if}}
            {{/let}}
            {{#if choice.canClear}}
              <button
                type="button"
                class="x-filter-select__clear {{control.classes.clear}}"
                aria-label={{choice.messages.clear}}
                disabled={{@disabled}}
                {{on "click" (this.press this.clear)}}
              ><span aria-hidden="true">×</span></button>
            {{/if}}
            <FormSelect
              @control={{control}}
              @chosen={{listing.chosen}}
              @multiple={{@multiple}}
              @disabled={{@disabled}}
            />
          {{else}}
            <SearchList
              @listing={{listing}}
              @control={{control}}
              @messages={{choice.messages}}
              @notice={{choice.notice}}
              @by={{choice.args.by}}
              @value={{this.value}}
              @holdsValue={{true}}
              @multiple={{@multiple}}
              @required={{control.isRequired}}
              @problem={{if control.textProblem control.textProblem @customValidity}}
              @disabled={{@disabled}}
              @readonly={{@readonly}}
              @placeholder={{@placeholder}}
              @size={{@size}}
              @hasOptionBlock={{has-block "option"}}
              @onChange={{choice.followList}}
              @onTake={{choice.take}}
              @onDrop={{choice.drop}}
              @onEnter={{this.onEnter}}
              ...attributes
            >
              <:option as |item|>{{yield
                  (asDeclared item.source)
                  item.index
                  item.group.index
                  (listing.partsOf item)
                  to="option"
                }}</:option>
              <:beside>
                {{#if (if listing.chosen.length (has-block "actions"))}}
                  <div class="x-filter-select__actions {{control.classes.actions}}">{{yield
                      (asDeclared this.chosenValue)
                      to="actions"
                    }}</div>
                {{/if}}
                {{#if choice.canClear}}
                  <button
                    type="button"
                    class="x-filter-select__clear {{control.classes.clear}}"
                    disabled={{@disabled}}
                    {{on "click" (this.press this.clear)}}
                  >{{choice.messages.clear}}</button>
                {{/if}}
              </:beside>
              <:below>
                {{#if choice.newWord}}
                  <button
                    type="button"
                    class="x-filter-select__create {{control.classes.create}}"
                    disabled={{@disabled}}
                    {{on "click" (this.press choice.create)}}
                  >{{choice.messages.createFrom choice.newWord}}</button>
                {{/if}}
                {{#if (if listing.isEmpty (has-block "empty"))}}
                  <div class="x-filter-select__empty {{control.classes.empty}}">{{yield
                      listing.text
                      to="empty"
                    }}</div>
                {{/if}}
              </:below>
            </SearchList>
          {{/if}}
        </div>
      {{/let}}
    </ReadFirst>
  </template>
}
