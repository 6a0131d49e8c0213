import { hash } from '@ember/helper';
import Component from '@glimmer/component';

import { afterChange, setUp } from '../dom/modifiers.ts';
import PopupBox from '../popup/popup-box.gts';
import { blocksOf, type BlocksArgs } from '../values/blocks.ts';
import { asDeclared } from '../values/generics.ts';
import ReadFirst from '../values/read-first.gts';
import DropdownFilter from './dropdown-filter.gts';
import { FilterModel } from './filter-model.ts';
import InlineFilter from './inline-filter.gts';

import type { Classes, DropdownPart, FilterPart } from '../dom/classes.ts';
import type { FormArgs } from '../form/form-args.ts';
import type {
  DropdownArgs,
  GroupBlock,
  HeaderAndFooterBlocks,
  WholeValue,
} from '../popup/popup-args.ts';
import type { FilterMessages } from '../search/messages.ts';
import type { ListSizeArgs, SearchArgs, SearchBlocks } from '../search/types.ts';
import type { Optional } from '../values/optional.ts';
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
  Reported,
  ShownItem,
  ValueArgs,
  ValueOf,
} from '../values/types.ts';

export interface XFilterSelectSignature<
  RawValue = unknown,
  Multiple extends boolean = false,
  O extends Options = never,
  Path extends string = never,
  Result = never,
  Value = ValueOf<RawValue, Multiple, ItemValue<ItemOf<O>, Path, Result>>,
  Seen extends Inferred = NotInferred<O, Value>,
  Plain = InferredValue<Seen, O, Path, Result, Value>,
> {
  Element: HTMLInputElement;
  Args: ValueArgs<RawValue, Multiple, Path, Value, Plain, Seen> &
    ListArgs<O, Path, Result, Seen> &
    SearchArgs<O, Path, OrUnknown<Value> | Plain, Seen, OrUnknown<Value> & Plain> &
    ListSizeArgs &
    DropdownArgs &
    BlocksArgs<
      'option' | 'rowActions' | 'empty' | 'group' | 'header' | 'footer' | 'selected' | 'actions'
    > &
    FormArgs<NoInfer<Reported<Value & Plain, Multiple>>> & {
      /** Allows many values. `@value` is then a list, and `@onChange` receives a new array. */
      multiple?: Multiple;
      /** Shows a Clear button, which empties the value. */
      allowEmpty?: boolean;
      /** The hint in the empty input. */
      placeholder?: Optional<string>;
      /** Your own class names for its parts, such as `{ root: "wide" }`. */
      classes?: Optional<Classes<FilterPart | DropdownPart | 'clear' | 'create' | 'selected'>>;
      /**
       * Your own words in place of those that it shows or announces.
       * @default The configured language, else English
       */
      messages?: Optional<Partial<FilterMessages>>;
    };
  Blocks: SearchBlocks<AppItem<O, Seen>> &
    HeaderAndFooterBlocks<
      OrUnknown<Value> & Plain,
      WholeValue<OrUnknown<Value> | Plain, Multiple>
    > &
    GroupBlock & {
      /** With `@dropdown`, what the closed control shows in place of the chosen label. */
      selected: [
        value: NonNullable<Reported<OrUnknown<Value> & Plain, Multiple>>,
        item: ShownItem<ItemOfValue<O, Seen, OrUnknown<Value> & Plain>, Multiple>,
      ];
      /** Without `@dropdown`, buttons that show beside the list while there is a value. */
      actions: [value: NonNullable<Reported<OrUnknown<Value> & Plain, Multiple>>];
    };
}

/** A search input over a list, for lists too long to scroll. */
export default class XFilterSelect<
  RawValue = never,
  Multiple extends boolean = false,
  O extends Options = never,
  Path extends string = never,
  Result = never,
  Listed = DefaultItem<O>,
  Offered = DefaultOffered<O>,
  Held = DefaultHeld<RawValue, Multiple>,
  By = never,
  Computed = unknown,
> extends Component<
  XFilterSelectSignature<
    RawValue,
    Multiple,
    O,
    Path,
    Result,
    ValueOf<RawValue, Multiple, ItemValue<ItemOf<O>, Path, Result>>,
    Inferred<Listed, Offered, Held, By, Computed>
  >
> {
  private readonly model: FilterModel = new FilterModel(this, () => !!this.args.dropdown);

  <template>
    <ReadFirst @value={{this.model.state.isPending}}>
      {{#let
        this.model
        (blocksOf
          this
          (hash
            option=(has-block "option")
            rowActions=(has-block "rowActions")
            empty=(has-block "empty")
            group=(has-block "group")
            header=(has-block "header")
            footer=(has-block "footer")
            selected=(has-block "selected")
            actions=(has-block "actions")
            default=(has-block)
            chip=(has-block "chip")
            trigger=(has-block "trigger")
          )
        )
        as |model blocks|
      }}
        <div
          class="x-filter-select {{model.control.classes.root}}"
          data-dropdown={{if @dropdown "true"}}
          {{setUp model.control.root blocks}}
          {{afterChange model.entry.followArguments model.state.isLoading @search}}
        >
          {{#if @dropdown}}
            <DropdownFilter @model={{model}} @hasBlock={{blocks}} ...attributes>
              <:selected>{{yield
                  (asDeclared model.selection.shownValue)
                  (asDeclared model.selection.shownItem)
                  to="selected"
                }}</:selected>
              <:popup as |popup list|>
                <PopupBox @popup={{popup}} @list={{list}} @hasBlock={{blocks}}>
                  <:option as |item parts|>{{#if item.isBare}}{{item.label}}{{else}}{{yield
                        (asDeclared item.source)
                        item.index
                        item.group.index
                        parts
                        to="option"
                      }}{{/if}}</:option>
                  <:empty>{{yield model.entry.draft.text to="empty"}}</:empty>
                  <:rowActions as |item|>{{#unless item.isBare}}{{yield
                        (asDeclared item.source)
                        to="rowActions"
                      }}{{/unless}}</:rowActions>
                  <:group as |label|>{{yield label to="group"}}</:group>
                  <:header as |handle|>{{yield (asDeclared handle) to="header"}}</:header>
                  <:footer as |handle|>{{yield (asDeclared handle) to="footer"}}</:footer>
                </PopupBox>
              </:popup>
            </DropdownFilter>
          {{else}}
            <InlineFilter @model={{model}} @hasBlock={{blocks}} ...attributes>
              <:option as |item parts|>{{#if item.isBare}}{{item.label}}{{else}}{{yield
                    (asDeclared item.source)
                    item.index
                    item.group.index
                    parts
                    to="option"
                  }}{{/if}}</:option>
              <:empty>{{yield model.entry.draft.text to="empty"}}</:empty>
              <:actions>{{yield (asDeclared model.selection.shownValue) to="actions"}}</:actions>
            </InlineFilter>
          {{/if}}
        </div>
      {{/let}}
    </ReadFirst>
  </template>
}
