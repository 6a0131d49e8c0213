import { hash } from '@ember/helper';
import Component from '@glimmer/component';

import { afterChange, setUp } from '../dom/modifiers.ts';
import PopupBox from '../popup/popup-box.gts';
import { blocksOf, type BlocksArgs } from '../values/blocks.ts';
import { asDeclared } from '../values/generics.ts';
import ReadFirst from '../values/read-first.gts';
import { ChipModel } from './chip-model.ts';
import DropdownChips from './dropdown-chips.gts';
import InlineChips from './inline-chips.gts';

import type { Classes, DropdownPart, FilterPart } from '../dom/classes.ts';
import type { FormArgs } from '../form/form-args.ts';
import type {
  DropdownArgs,
  GroupBlock,
  HeaderAndFooterBlocks,
  WholeValue,
} from '../popup/popup-args.ts';
import type { ListSizeArgs, SearchArgs, SearchBlocks } from '../search/types.ts';
import type { Numeric, Optional } from '../values/optional.ts';
import type {
  AppItem,
  DefaultHeld,
  DefaultItem,
  DefaultOffered,
  Inferred,
  InferredValue,
  ItemOf,
  ItemOfValue,
  ItemValue,
  ListArgs,
  NotInferred,
  Options,
  OrUnknown,
  ValueArgs,
  ValueOf,
} from '../values/types.ts';
import type { ChipMessages } from './messages.ts';

export interface XChipSelectSignature<
  RawValue = unknown,
  O extends Options = never,
  Path extends string = never,
  Result = never,
  Value = ValueOf<RawValue, true, ItemValue<ItemOf<O>, Path, Result>>,
  Seen extends Inferred = NotInferred<O, Value>,
  Plain = InferredValue<Seen, O, Path, Result, Value>,
> {
  Element: HTMLSelectElement | HTMLInputElement;
  Args: ValueArgs<RawValue, true, Path, Value, Plain, Seen> &
    ListArgs<O, Path, Result, Seen> &
    SearchArgs<O, Path, OrUnknown<Value> | Plain, Seen, OrUnknown<Value> & Plain> &
    ListSizeArgs &
    DropdownArgs &
    BlocksArgs<'option' | 'rowActions' | 'empty' | 'group' | 'header' | 'footer' | 'chip'> &
    FormArgs<NoInfer<(Value & Plain)[]>> & {
      /**
       * The hint in the input or the select that adds a chip.
       * @default The message `add`
       */
      placeholder?: Optional<string>;
      /**
       * Without `@dropdown`, adds a search input and a list in place of the select.
       * @default `true` with `@search` or `@keepChosen`, else `false`
       */
      filterable?: boolean;
      /** Keeps chosen options in the list, with a tick. Choosing one again removes its chip. */
      keepChosen?: boolean;
      /** Your own class names for its parts, such as `{ root: "wide" }`. */
      classes?: Optional<
        Classes<FilterPart | DropdownPart | 'box' | 'chips' | 'chip' | 'label' | 'remove' | 'adder'>
      >;
      /** The most chips that the user can have. A longer `@value` is invalid. */
      max?: Optional<Numeric>;
      /** Return `false` for a chip that the user may not remove. It then has no button. */
      canRemove?: Optional<(value: NoInfer<OrUnknown<Value> & Plain>) => unknown>;
      /**
       * What ends a typed value: `"Enter"`, `"Tab"`, or text such as `","`.
       * @default `["Enter"]`
       */
      separators?: Optional<readonly string[]>;
      /**
       * Your own words in place of those that it shows or announces.
       * @default The configured language, else English
       */
      messages?: Optional<Partial<ChipMessages>>;
    };
  Blocks: SearchBlocks<AppItem<O, Seen>> &
    HeaderAndFooterBlocks<OrUnknown<Value> & Plain, WholeValue<OrUnknown<Value> | Plain, true>> &
    GroupBlock & {
      /** The content of each chip. `item` is the value's item, once that is known. */
      chip: [
        value: OrUnknown<Value> & Plain,
        item: ItemOfValue<O, Seen, OrUnknown<Value> & Plain> | undefined,
      ];
    };
}

/** Many values as removable chips, with a control that adds one. */
export default class XChipSelect<
  RawValue = never,
  O extends Options = never,
  Path extends string = never,
  Result = never,
  Listed = DefaultItem<O>,
  Offered = DefaultOffered<O>,
  Held = DefaultHeld<RawValue, true>,
  By = never,
  Computed = unknown,
> extends Component<
  XChipSelectSignature<
    RawValue,
    O,
    Path,
    Result,
    ValueOf<RawValue, true, ItemValue<ItemOf<O>, Path, Result>>,
    Inferred<Listed, Offered, Held, By, Computed>
  >
> {
  private readonly model: ChipModel = new ChipModel(this);

  <template>
    <ReadFirst @value={{this.model.state.isPending}}>
      {{#let
        this.model
        (blocksOf
          this
          (hash
            chip=(has-block "chip")
            option=(has-block "option")
            rowActions=(has-block "rowActions")
            empty=(has-block "empty")
            group=(has-block "group")
            header=(has-block "header")
            footer=(has-block "footer")
            default=(has-block)
            selected=(has-block "selected")
            trigger=(has-block "trigger")
          )
        )
        as |model blocks|
      }}
        <div
          class="x-chip-select {{model.control.classes.root}}"
          data-dropdown={{if @dropdown "true"}}
          aria-busy={{if (if model.state.isPending true model.selection.isLoadingItems) "true"}}
          {{setUp model.control.root blocks}}
          {{afterChange model.entry.followArguments model.state.isLoading @search}}
        >
          {{#if @dropdown}}
            <DropdownChips @model={{model}} @hasBlock={{blocks}} ...attributes>
              <:chip as |item value|>{{#if blocks.chip}}{{yield
                    (asDeclared value)
                    (asDeclared item.appItem)
                    to="chip"
                  }}{{else}}{{item.label}}{{/if}}</:chip>
              <:popup as |popup list|>
                <PopupBox @popup={{popup}} @list={{list}} @hasBlock={{blocks}}>
                  <:option as |item parts|>{{yield
                      (asDeclared item.source)
                      item.index
                      item.group.index
                      parts
                      to="option"
                    }}</:option>
                  <:empty>{{yield model.entry.draft.text to="empty"}}</:empty>
                  <:rowActions as |item|>{{yield
                      (asDeclared item.source)
                      to="rowActions"
                    }}</:rowActions>
                  <:group as |label|>{{yield label to="group"}}</:group>
                  <:header as |handle|>{{yield (asDeclared handle) to="header"}}</:header>
                  <:footer as |handle|>{{yield (asDeclared handle) to="footer"}}</:footer>
                </PopupBox>
              </:popup>
            </DropdownChips>
          {{else}}
            <InlineChips @model={{model}} @hasBlock={{blocks}} ...attributes>
              <:chip as |item value|>{{#if blocks.chip}}{{yield
                    (asDeclared value)
                    (asDeclared item.appItem)
                    to="chip"
                  }}{{else}}{{item.label}}{{/if}}</:chip>
              <:option as |item parts|>{{yield
                  (asDeclared item.source)
                  item.index
                  item.group.index
                  parts
                  to="option"
                }}</:option>
              <:empty>{{yield model.entry.draft.text to="empty"}}</:empty>
            </InlineChips>
          {{/if}}
        </div>
      {{/let}}
    </ReadFirst>
  </template>
}
