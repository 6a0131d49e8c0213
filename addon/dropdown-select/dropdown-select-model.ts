import { assert } from '@ember/debug';
import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { CompositeControl } from '../form/composite-control.ts';
import { localeOf } from '../i18n/locale.ts';
import { messagesOf, type OwnMessages } from '../i18n/messages.ts';
import { PickerSearch, type PickerArgs } from '../picker/picker-search.ts';
import { loaderOf, type ItemLoader, type LoaderArgs } from '../search/item-loader.ts';
import { SELECT_LIMITS, type Limits } from '../values/lists.ts';
import { optional, type Optional } from '../values/optional.ts';
import { Selection } from '../values/selection.ts';
import { isEmptyValue } from '../values/unlisted.ts';
import { ValueState, type ValueStateArgs } from '../values/value-state.ts';
import { DROPDOWN_SELECT_MESSAGES, type DropdownSelectMessages } from './messages.ts';
import { OptionRegistry } from './option-registry.ts';
import { PlainRows } from './plain-rows.ts';

import type { AnyFormArgs } from '../form/form-args.ts';
import type { HasBlock, PopupArgs } from '../popup/popup-args.ts';
import type { Rows } from '../popup/rows.ts';
import type { Owner } from '../values/boundary.ts';
import type { AppFunction } from '../values/generics.ts';
import type { OptionSource } from '../values/source.ts';

const LIMITS: Limits = { ...SELECT_LIMITS, component: 'XDropdownSelect' };

type Handler = AppFunction<[value: unknown, event: Event]>;

type Args = AnyFormArgs &
  ValueStateArgs &
  LoaderArgs &
  PickerArgs &
  PopupArgs & {
    searchable?: boolean;
    multiple?: boolean;
    keepUnlisted?: boolean;
    allowEmpty?: boolean;
    autofocus?: boolean;
    placeholder?: Optional<string>;
    tabindex?: Optional<number | string>;
    title?: Optional<string>;
    messages?: Optional<OwnMessages<DropdownSelectMessages>>;
    onClick?: Handler;
    onFocusOut?: Handler;
  };

/** The parts of an XDropdownSelect. */
export class DropdownSelectModel {
  readonly args: Args;
  readonly state: ValueState;
  /** The options of the block form, and then the items of `@options`. Absent when blockless. */
  readonly registry?: OptionRegistry;
  readonly loader: () => ItemLoader | undefined;
  readonly selection: Selection;
  readonly control: CompositeControl;

  readonly #owner: Owner<Args>;
  #search?: PickerSearch;
  #plainRows?: PlainRows;

  constructor(
    owner: Owner<Args>,
    readonly hasBlock: HasBlock,
  ) {
    const args = (this.args = owner.args);
    const state = (this.state = new ValueState(owner, LIMITS));
    this.registry = hasBlock.default ? new OptionRegistry(state, args) : undefined;
    this.#owner = owner;
    this.loader = loaderOf(owner, state.limits, () => this.messages.loading);
    this.selection = new Selection(this, {
      isMultiple: () => !!args.multiple,
      // A server's list is never complete, and a created value is in none.
      showsUnlisted: (value) =>
        !!(args.showUnlisted || this.#hasServer || (this.#maySearch && args.onCreate)) &&
        !isEmptyValue(value),
      showsWhileLoading: () => true,
      hasPlaceholder: () => optional(args.placeholder) !== undefined || !!args.allowEmpty,
      keepsUnlisted: () => !!(args.keepUnlisted || args.searchable),
      // What a server says of a value is known only at times, and must not change what is submitted.
      submitsDisabled: () => this.#hasServer,
      submitsEmpty: true,
    });
    this.control = new CompositeControl(args, {
      component: 'XDropdownSelect',
      state,
      selection: this.selection,
      entry: this,
      messages: () => this.messages,
    });
  }

  get locale(): string | undefined {
    return localeOf(this.#owner, this.state.limits);
  }

  get messages(): DropdownSelectMessages {
    return messagesOf(this.#owner, DROPDOWN_SELECT_MESSAGES, this.state.limits);
  }

  /** Where the values find their items. What a query leaves out is still there. */
  get source(): OptionSource {
    if (macroCondition(isDevelopingApp())) {
      assert(
        'XDropdownSelect: @search cannot go with a block, whose options a server does not know. Write <:option as |item|> for the content of each answer, or delete @search to search the block.',
        !(this.registry && this.#hasServer),
      );
    }
    return this.registry ?? (this.#hasServer ? this.search.source : this.state.options);
  }

  /** It is made when first needed, so that a control that nobody opens pays nothing for `@searchable`. */
  get search(): PickerSearch {
    return (this.#search ??= new PickerSearch(this.#owner, this));
  }

  get rows(): Rows {
    return this.args.searchable ? this.search.rows : (this.#plainRows ??= new PlainRows(this));
  }

  get isBusy(): boolean {
    const { state, selection } = this;
    return state.isPending || state.options.isBusy || selection.isLoadingItems;
  }

  /** `@search` may read what another control holds, and under `fn` it stays the same function. */
  get onChangeElsewhere(): (() => void) | undefined {
    return this.#hasServer ? () => this.search.source.restart() : undefined;
  }

  /** A value that a search gave stays while `@searchable` is false, so passing that at all counts. */
  get #maySearch(): boolean {
    return 'searchable' in this.args;
  }

  get #hasServer(): boolean {
    return this.#maySearch && !!this.args.search;
  }
}
