import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import Component from '@glimmer/component';

import { asBlockParameter } from '../dev/block-parameter.ts';
import SearchInput from '../picker/search-input.gts';
import PopupBox from '../popup/popup-box.gts';
import { blocksOf, type BlocksArgs } from '../values/blocks.ts';
import { asDeclared } from '../values/generics.ts';
import { unmarked } from '../values/label.ts';
import BlockRows from './block-rows.gts';
import { DropdownSelectModel } from './dropdown-select-model.ts';
import DropdownSelect from './dropdown-select.gts';

import type { Classes, DropdownPart } from '../dom/classes.ts';
import type { OwnMessages } from '../i18n/messages.ts';
import type {
  GroupBlock,
  HasBlock,
  HeaderAndFooterBlocks,
  PopupArgs,
  WholeValue,
} from '../popup/popup-args.ts';
import type { SearchArgs, SearchBlocks } from '../search/types.ts';
import type { GroupSignature, SelectArgs, XSelectOption } from '../select/x-select.gts';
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
import type { DropdownSelectMessages } from './messages.ts';
import type { ComponentLike } from '@glint/template';

export interface XDropdownSelectSignature<
  RawValue = unknown,
  Multiple extends boolean = false,
  O extends Options = never,
  Path extends string = never,
  Result = never,
  Value = ValueOf<RawValue, Multiple, ItemValue<ItemOf<O>, Path, Result>>,
  Seen extends Inferred = NotInferred<O, Value>,
  Plain = InferredValue<Seen, O, Path, Result, Value>,
> {
  Element: HTMLButtonElement;
  Args: ValueArgs<RawValue, Multiple, Path, Value, Plain, Seen> &
    ListArgs<O, Path, Result, Seen> &
    SelectArgs<Multiple, NoInfer<Reported<Value & Plain, Multiple>>> &
    SearchArgs<O, Path, OrUnknown<Value> | Plain, Seen, OrUnknown<Value> & Plain> &
    PopupArgs &
    BlocksArgs<
      'default' | 'option' | 'selected' | 'trigger' | 'empty' | 'group' | 'header' | 'footer'
    > & {
      /**
       * Puts a search box at the top of the popup. The other search arguments need it, except
       * `@loadItems`.
       */
      searchable?: boolean;
      /** The hint in the empty search box. */
      searchPlaceholder?: Optional<string>;
      /** Your own class names for its parts, such as `{ root: "wide" }`. */
      classes?: Optional<Classes<'button' | 'face' | 'clear' | 'error' | 'search' | DropdownPart>>;
      /**
       * Your own words in place of those that it shows or announces.
       * @default The configured language, else English
       */
      messages?: Optional<OwnMessages<DropdownSelectMessages>>;
    };
  Blocks: HeaderAndFooterBlocks<
    OrUnknown<Value> & Plain,
    WholeValue<OrUnknown<Value> | Plain, Multiple>
  > &
    Pick<SearchBlocks<AppItem<O, Seen>>, 'option' | 'empty'> &
    GroupBlock & {
      /** Your own `xs.Option`s and `xs.Group`s. They come before the items of `@options`. */
      default: [
        xs: {
          Option: XSelectOption<OrUnknown<Value> | Plain, HTMLDivElement>;
          option: XSelectOption<OrUnknown<Value> | Plain, HTMLDivElement>;
          Group: ComponentLike<GroupSignature<HTMLDivElement>>;
        },
      ];
      /**
       * What the button shows while there is a value. `item` is the value's item, once that is
       * known.
       */
      selected: [
        value: NonNullable<Reported<OrUnknown<Value> & Plain, Multiple>>,
        item: ShownItem<ItemOfValue<O, Seen, OrUnknown<Value> & Plain>, Multiple>,
      ];
      /**
       * All of the button, with or without a value. The button loses our border, padding and arrow.
       */
      trigger: [
        value: Reported<OrUnknown<Value> & Plain, Multiple>,
        item: ShownItem<ItemOfValue<O, Seen, OrUnknown<Value> & Plain>, Multiple>,
      ];
    };
}

/** XSelect as a button with a popup, whose options show their markup in every browser, and can be searched. */
export default class XDropdownSelect<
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
  XDropdownSelectSignature<
    RawValue,
    Multiple,
    O,
    Path,
    Result,
    ValueOf<RawValue, Multiple, ItemValue<ItemOf<O>, Path, Result>>,
    Inferred<Listed, Offered, Held, By, Computed>
  >
> {
  #model?: DropdownSelectModel;

  /** `has-block` works only in a template, so the model is built from there. */
  private modelFor = (found: HasBlock): DropdownSelectModel =>
    (this.#model ??= new DropdownSelectModel(this, blocksOf(this, found)));

  <template>
    {{#let
      (this.modelFor
        (hash
          default=(has-block)
          option=(has-block "option")
          selected=(has-block "selected")
          trigger=(has-block "trigger")
          empty=(has-block "empty")
          group=(has-block "group")
          header=(has-block "header")
          footer=(has-block "footer")
        )
      )
      as |model|
    }}
      <DropdownSelect @model={{model}} @hasBlock={{model.hasBlock}} ...attributes>
        <:own as |xs|>{{yield (asBlockParameter xs "XDropdownSelect")}}</:own>
        <:option as |item|>{{#if item.isBare}}{{item.label}}{{else}}{{yield
              (asDeclared item.source)
              item.index
              item.group.index
              (unmarked item)
              to="option"
            }}{{/if}}</:option>
        <:group as |label|>{{yield label to="group"}}</:group>
        <:selected>{{yield
            (asDeclared model.selection.shownValue)
            (asDeclared model.selection.shownItem)
            to="selected"
          }}</:selected>
        <:trigger>{{yield
            (asDeclared model.selection.shownValue)
            (asDeclared model.selection.shownItem)
            to="trigger"
          }}</:trigger>
        <:popup as |popup list button|>
          <PopupBox @popup={{popup}} @list={{list}} @hasBlock={{model.hasBlock}}>
            <:search>{{#if button.searchBox}}<SearchInput
                  @box={{button.searchBox}}
                  @popup={{popup}}
                  @list={{list}}
                  {{on "focusout" button.onFocusOut}}
                />{{/if}}</:search>
            <:blockRows>{{#if model.registry}}<BlockRows
                  @registry={{model.registry}}
                  @popup={{popup}}
                  @list={{list}}
                />{{/if}}</:blockRows>
            <:option as |item parts|>{{#if item.isBare}}{{item.label}}{{else}}{{yield
                  (asDeclared item.source)
                  item.index
                  item.group.index
                  parts
                  to="option"
                }}{{/if}}</:option>
            <:group as |label|>{{yield label to="group"}}</:group>
            <:empty>{{yield
                (if button.searchBox button.searchBox.search.text "")
                to="empty"
              }}</:empty>
            <:header as |handle|>{{yield (asDeclared handle) to="header"}}</:header>
            <:footer as |handle|>{{yield (asDeclared handle) to="footer"}}</:footer>
          </PopupBox>
        </:popup>
      </DropdownSelect>
    {{/let}}
  </template>
}
