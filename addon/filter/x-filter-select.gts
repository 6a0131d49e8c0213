import { on } from '@ember/modifier';
import Component from '@glimmer/component';

import { afterChange } from '../control/modifiers.ts';
import { asDeclared } from '../values/generics.ts';
import { toReported } from '../values/value-state.ts';
import { FilterChoice } from './filter-choice.ts';
import InlineFilter from './inline-filter.gts';

import type { FormArgs } from '../control/form-args.ts';
import type { FilterMessages } from '../search/messages.ts';
import type { SearchArgs, SearchBlocks } from '../search/types.ts';
import type { Optional } from '../values/optional.ts';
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

export { InlineFilter };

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
    SearchArgs<O, Value> &
    FormArgs<NoInfer<Reported<Value, Multiple>>> & {
      /** Many values at once: `@value` is a list, and `@onChange` receives an array. */
      multiple?: Multiple;
      /** Shows a button that empties the value. */
      allowEmpty?: boolean;
      /** The hint in the empty input. */
      placeholder?: Optional<string>;
      /** Your own words for those that the control shows or announces. */
      messages?: Optional<Partial<FilterMessages>>;
    };
  Blocks: SearchBlocks<O> & {
    /** Buttons for what is chosen, shown while there is a choice. */
    actions: [value: NonNullable<Reported<OrUnknown<Value>, Multiple>>];
  };
}

/** A search input over a list, for lists too long to scroll. */
export default class XFilterSelect<
  Given = never,
  Multiple extends boolean = false,
  O extends Options = never,
  Path extends string = never,
  Result = never,
> extends Component<XFilterSelectSignature<Given, Multiple, O, Path, Result>> {
  private readonly choice: FilterChoice = new FilterChoice(this);

  private get value(): unknown {
    return toReported(this.choice.control.values, this.choice.isMultiple);
  }

  private get chosenValue(): unknown {
    return toReported(
      this.choice.listing.chosen.map(({ value }) => value),
      this.choice.isMultiple,
    );
  }

  private onEnter = (event: KeyboardEvent): void => {
    const { listing, newWord, take, create } = this.choice;
    if (newWord) return create(event);

    // A part of a label may be a new word, so under `@onCreate` only a whole one is taken.
    const item =
      this.args.onCreate && listing.query ? listing.itemNamed(listing.query) : listing.exactOrSole;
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
    {{#let this.choice this.choice.control this.choice.listing as |choice control listing|}}
      <div
        class="x-filter-select"
        {{control.root}}
        {{afterChange choice.additions.advance choice.state.isLoading}}
      >
        <InlineFilter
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
              <div class="x-filter-select__actions">{{yield
                  (asDeclared this.chosenValue)
                  to="actions"
                }}</div>
            {{/if}}
            {{#if choice.canClear}}
              <button
                type="button"
                class="x-filter-select__clear"
                disabled={{@disabled}}
                {{on "click" (this.press choice.clear)}}
              >{{choice.messages.clear}}</button>
            {{/if}}
          </:beside>
          <:below>
            {{#if choice.newWord}}
              <button
                type="button"
                class="x-filter-select__create"
                disabled={{@disabled}}
                {{on "click" (this.press choice.create)}}
              >{{choice.messages.createFrom choice.newWord}}</button>
            {{/if}}
            {{#if (if listing.isEmpty (has-block "empty"))}}
              <div class="x-filter-select__empty">{{yield listing.text to="empty"}}</div>
            {{/if}}
          </:below>
        </InlineFilter>
      </div>
    {{/let}}
  </template>
}
