import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';

import FormSelect from '../control/form-select.gts';
import FormValue from '../control/form-value.gts';
import { afterChange } from '../control/modifiers.ts';
import ReadFirst from '../control/read-first.gts';
import Dropdown from '../dropdown/dropdown.gts';
import { SearchList } from '../filter/x-filter-select.gts';
import { AnySelect } from '../select/x-select.gts';
import { asDeclared } from '../values/generics.ts';
import { optional, type Numeric, type Optional } from '../values/optional.ts';
import ChipList from './chip-list.gts';
import { ChipModel } from './chip-model.ts';
import TextInput from './text-input.gts';

import type { Classes, DropdownPart, FilterPart } from '../control/classes.ts';
import type { FormArgs } from '../control/form-args.ts';
import type { DropdownArgs } from '../dropdown/source.ts';
import type { SearchArgs, SearchBlocks } from '../search/types.ts';
import type { Item } from '../values/items.ts';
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
  ValueArgs,
  ValueOf,
} from '../values/types.ts';
import type { ChipMessages } from './messages.ts';
import type { TOC } from '@ember/component/template-only';

export interface XChipSelectSignature<
  Given = unknown,
  O extends Options = never,
  Path extends string = never,
  Result = never,
  Value = ValueOf<Given, true, ItemValue<ItemOf<O>, Path, Result>>,
  Seen extends Inferred = NotInferred<O, Value>,
  Plain = InferredValue<Seen, O, Path, Result, Value>,
> {
  Element: HTMLSelectElement | HTMLInputElement;
  Args: ValueArgs<Given, true, Path, Value, Plain, Seen> &
    ListArgs<O, Path, Result, Seen> &
    SearchArgs<O, Path, OrUnknown<Value> | Plain, Seen> &
    DropdownArgs &
    FormArgs<NoInfer<(Value & Plain)[]>> & {
      /** The prompt of the control that adds a chip. */
      placeholder?: Optional<string>;
      /** Adds through a search input and a list. `@search` implies it. */
      filterable?: boolean;
      /** Your own class names for its parts. */
      classes?: Optional<
        Classes<FilterPart | DropdownPart | 'box' | 'chips' | 'chip' | 'label' | 'remove' | 'adder'>
      >;
      /** The most chips that the user can have. */
      max?: Optional<Numeric>;
      /** What ends typed text: `"Enter"` (the default), `"Tab"`, or text such as `","`. */
      separators?: Optional<readonly string[]>;
      /** Your own words for those that the control shows or announces. */
      messages?: Optional<Partial<ChipMessages>>;
    };
  Blocks: SearchBlocks<GivenItem<O, Seen>> & {
    /** The content of each chip. */
    chip: [value: OrUnknown<Value> & Plain];
  };
}

/** Under `@dropdown`, the chips and the input share one box. */
const Box: TOC<{ Element: HTMLDivElement; Args: { isShown?: boolean }; Blocks: { default: [] } }> =
  <template>
    {{#if @isShown}}<div
        class="x-chip-select__box"
        data-anchor
        ...attributes
      >{{yield}}</div>{{else}}{{yield}}{{/if}}
  </template>;

/** The select is given items, and hands them back. */
const asItem = asDeclared<Item>;

/** Many values as removable chips, with a control that adds one. */
export default class XChipSelect<
  Given = never,
  O extends Options = never,
  Path extends string = never,
  Result = never,
  Listed = DefaultItem<O>,
  Offered = DefaultOffered<O>,
  Held = DefaultHeld<Given, true>,
  By = never,
  Computed = unknown,
> extends Component<
  XChipSelectSignature<
    Given,
    O,
    Path,
    Result,
    ValueOf<Given, true, ItemValue<ItemOf<O>, Path, Result>>,
    Inferred<Listed, Offered, Held, By, Computed>
  >
> {
  private readonly own: ChipModel = new ChipModel(this);

  private get prompt(): string {
    return this.args.placeholder || this.own.messages.add;
  }

  /** The select stands before the input, and would take the focus from a problem with the text. */
  private get selectState(): { isRequired: boolean; problem?: string } {
    const { isMissing, textProblem, valueProblem } = this.own.control;
    return textProblem ? { isRequired: false } : { isRequired: isMissing, problem: valueProblem };
  }

  /** In the box, the input takes only the room of its text, so an empty one needs no line of its own. */
  private get inputSize(): number {
    return this.own.chips.listing.text.length + 1;
  }

  private get formValues(): string[] {
    return this.own.chips.items.map(({ domValue }) => domValue);
  }

  private addsBy = (adder: ChipModel['adder']): boolean => this.own.adder === adder;

  private valueAt = (index: number): unknown => this.own.chips.values[index];

  private isDisabled = (item: unknown): boolean => !this.own.chips.listing.canPick(asItem(item));

  private onEnter = (event: KeyboardEvent): void => {
    const { listing } = this.own.chips;
    // A chip's own label is a duplicate, though another item may be the only match that is left.
    const { named } = listing;
    const item = named && listing.isChosen(named) ? named : listing.exactOrSole;
    if (!item) return;

    event.preventDefault();
    this.own.pick([item], event);
  };

  <template>
    <ReadFirst @value={{this.own.chips.state.isPending}}>
      {{#let
        this.own.chips
        this.own.chips.listing
        this.own.creator
        this.own.picker
        this.own.control
        this.own.messages
        as |chips listing creator picker control messages|
      }}
        <div
          class="x-chip-select {{control.classes.root}}"
          data-dropdown={{if @dropdown "true"}}
          aria-busy={{if chips.state.isPending "true"}}
          {{control.root}}
          {{afterChange chips.additions.advance chips.state.isLoading}}
        >
          {{! template-lint-disable no-invalid-interactive no-pointer-down-event-binding }}
          <Box
            @isShown={{@dropdown}}
            class={{control.classes.box}}
            {{on "mousedown" this.own.onBoxPress}}
          >
            <ChipList
              @items={{chips.items}}
              @refused={{creator.held}}
              @pending={{chips.additions.pending}}
              @messages={{messages}}
              @disabled={{@disabled}}
              @readonly={{@readonly}}
              @classes={{control.classes}}
              @onRemove={{chips.remove}}
              @onDrop={{creator.drop}}
              as |item index|
            >
              {{#if (has-block "chip")}}{{yield
                  (asDeclared (this.valueAt index))
                  to="chip"
                }}{{else}}{{item.label}}{{/if}}
            </ChipList>

            <div
              class="x-chip-select__adder {{control.classes.adder}}"
              {{on "keydown" this.own.onKeyDown capture=true}}
              {{on "keyup" picker.endBrowsing}}
              {{on "pointerdown" picker.endBrowsing}}
              {{on "input" this.own.onInput}}
              {{on "compositionend" creator.onInput}}
              {{on "paste" creator.onPaste}}
            >
              {{#if @dropdown}}
                <Dropdown
                  @combobox={{this.own.dropdown.combobox}}
                  @control={{control}}
                  @label={{messages.list}}
                  @given={{hash
                    option=(has-block "option")
                    rowActions=(has-block "rowActions")
                    empty=(has-block "empty")
                  }}
                  class="x-chip-select__input {{control.classes.input}}"
                  size={{this.inputSize}}
                  placeholder={{unless chips.items.length this.prompt}}
                  disabled={{@disabled}}
                  readonly={{@readonly}}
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
              {{else if (this.addsBy "text")}}
                <TextInput
                  @own={{this.own}}
                  @problem={{control.problem}}
                  id={{control.field.id}}
                  data-field={{control.field.id}}
                  placeholder={{optional @placeholder}}
                  required={{control.isMissing}}
                  {{control.main}}
                  ...attributes
                />
              {{else if (this.addsBy "filter")}}
                <div class="x-filter-select">
                  <SearchList
                    @listing={{listing}}
                    @control={{control}}
                    @messages={{messages}}
                    @by={{chips.args.by}}
                    @value={{picker.candidate}}
                    @required={{this.selectState.isRequired}}
                    @problem={{this.selectState.problem}}
                    @disabled={{@disabled}}
                    @readonly={{@readonly}}
                    @placeholder={{this.prompt}}
                    @size={{@size}}
                    @hasOptionBlock={{has-block "option"}}
                    @onChange={{picker.onChange}}
                    @onTake={{this.own.pick}}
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
                    <:below>
                      {{#if (if listing.isEmpty (has-block "empty"))}}
                        <div class="x-filter-select__empty {{control.classes.empty}}">{{yield
                            listing.text
                            to="empty"
                          }}</div>
                      {{/if}}
                    </:below>
                  </SearchList>
                </div>
              {{else}}
                {{#let
                  (component
                    AnySelect
                    options=chips.remaining
                    optionDisabled=this.isDisabled
                    by=chips.args.by
                    value=picker.candidate
                    onChange=picker.onChange
                    placeholder=this.prompt
                    loading=listing.isBusy
                    form=@form
                    field=@field
                    required=this.selectState.isRequired
                    customValidity=this.selectState.problem
                    disabled=@disabled
                    readonly=@readonly
                  )
                  as |Select|
                }}
                  {{#if (has-block "option")}}
                    <Select class={{control.classes.list}} {{control.main}} ...attributes>
                      <:option as |listed|>{{#let (asItem listed) as |item|}}{{yield
                            (asDeclared item.source)
                            item.index
                            item.group.index
                            (listing.partsOf item)
                            to="option"
                          }}{{/let}}</:option>
                    </Select>
                  {{else}}
                    <Select class={{control.classes.list}} {{control.main}} ...attributes />
                  {{/if}}
                {{/let}}
                {{#if @onCreate}}
                  <TextInput
                    @own={{this.own}}
                    @problem={{control.textProblem}}
                    aria-label={{messages.create}}
                    placeholder={{messages.create}}
                  />
                {{/if}}
              {{/if}}
            </div>
          </Box>

          {{#if @dropdown}}
            <FormSelect
              @control={{control}}
              @chosen={{chips.items}}
              @multiple={{true}}
              @disabled={{@disabled}}
            />
          {{else}}
            <FormValue @control={{control}} @values={{this.formValues}} @disabled={{@disabled}} />
          {{/if}}
          <div
            class="x-chip-select__status {{control.classes.status}}"
            role="status"
            data-quiet={{unless this.own.hint "true"}}
          >{{this.own.status}}</div>
        </div>
      {{/let}}
    </ReadFirst>
  </template>
}
