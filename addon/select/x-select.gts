import { hash } from '@ember/helper';
import Component from '@glimmer/component';

import { asBlockParameter } from '../dev/block-parameter.ts';
import { serverAttribute } from '../dom/modifiers.ts';
import { isServer } from '../dom/platform.ts';
import { FormAttributes, type FormArgs } from '../form/form-args.ts';
import { settingOf } from '../i18n/settings.ts';
import { blocksOf, type BlocksArgs } from '../values/blocks.ts';
import { asDeclared } from '../values/generics.ts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { distinct } from '../values/matching.ts';
import { optional, type Optional } from '../values/optional.ts';
import ReadFirst from '../values/read-first.gts';
import { isEmptyValue, unlistedItem } from '../values/unlisted.ts';
import { ValueState } from '../values/value-state.ts';
import Group, { type GroupSignature } from './group.gts';
import { ItemOptions, renderItems } from './item-options.ts';
import OptionList from './option-list.gts';
import BrowserOption, { type BoundOptionSignature, type OptionSignature } from './option.gts';
import { Registry } from './registry.ts';
import { richContent } from './rich-content.ts';
import { ServerMarks, ServerOption } from './server.gts';
import SyncSelection from './sync-selection.ts';

import type { Section } from '../values/items.ts';
import type {
  AppItem,
  DefaultHeld,
  DefaultItem,
  DefaultOffered,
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
import type { ComponentLike } from '@glint/template';

export type { GroupSignature, OptionSignature };

/** The type of `xs.Option`: an option of any subtype of `Value`, whose block receives just what it was given. */
export type XSelectOption<Value, Rendered = HTMLOptionElement> = abstract new <
  Own extends Value | null | undefined = null,
>() => InstanceType<ComponentLike<OptionSignature<Own, Rendered>>>;

/** The arguments that XSelect and XDropdownSelect share. `Shown` is what their handlers receive. */
export interface SelectArgs<Multiple, Shown> extends FormArgs<Shown> {
  /** Allows many values. `@value` is then a list, and `@onChange` receives a new array. */
  multiple?: Multiple;
  /** With `@multiple`, values that have no option stay in the array that `@onChange` receives. */
  keepUnlisted?: boolean;
  /** The text that shows while there is no value. */
  placeholder?: Optional<string>;
  /**
   * Lets the user empty the value: XSelect's placeholder can be chosen, and XDropdownSelect gets a
   * Clear button.
   */
  allowEmpty?: boolean;
  /**
   * Shows that the options are loading, and sets `aria-busy`. A promise in `@options` does that by
   * itself.
   */
  loading?: boolean;
  /** Sets the `tabindex` attribute. */
  tabindex?: Optional<number | string>;
  /** Sets the `title` attribute. */
  title?: Optional<string>;
  /** Sets the `autofocus` attribute. */
  autofocus?: boolean;
  /** Called on a `focusout` event, with the value that is shown. */
  onFocusOut?: (value: Shown, event: FocusEvent) => unknown;
  /** Called on a `click` event, with the value that is shown. */
  onClick?: (value: Shown, event: MouseEvent) => unknown;
}

export interface XSelectSignature<
  RawValue = unknown,
  Multiple extends boolean = false,
  O extends Options = never,
  Path extends string = never,
  Result = never,
  Value = ValueOf<RawValue, Multiple, ItemValue<ItemOf<O>, Path, Result>>,
  Seen extends Inferred = NotInferred<O, Value>,
  Plain = InferredValue<Seen, O, Path, Result, Value>,
> {
  Element: HTMLSelectElement;
  Args: ValueArgs<RawValue, Multiple, Path, Value, Plain, Seen> &
    ListArgs<O, Path, Result, Seen> &
    BlocksArgs<'default' | 'option'> &
    SelectArgs<Multiple, NoInfer<Reported<Value & Plain, Multiple>>> & {
      /** Shows the options' markup, in browsers that have the customizable select. */
      rich?: boolean;
      /**
       * Renders the options only when the user first reaches the select. For pages with many
       * selects.
       */
      lazy?: boolean;
      /**
       * Shows a list box with this many rows.
       * @default The browser's
       */
      size?: Optional<number | string>;
    };
  Blocks: {
    /** Your own `xs.Option`s and `xs.Group`s. They come before the items of `@options`. */
    default: [
      xs: {
        Option: XSelectOption<OrUnknown<Value> | Plain>;
        option: XSelectOption<OrUnknown<Value> | Plain>;
        Group: ComponentLike<GroupSignature>;
      },
    ];
    /** The content of each option of `@options`. `index` counts within the item's group. */
    option: [item: AppItem<O, Seen>, index: number, groupIndex: number | undefined];
  };
}

const Option: ComponentLike<BoundOptionSignature> = isServer ? ServerOption : BrowserOption;

/** A native `<select>` whose options stand for any JavaScript values. */
export default class XSelect<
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
  XSelectSignature<
    RawValue,
    Multiple,
    O,
    Path,
    Result,
    ValueOf<RawValue, Multiple, ItemValue<ItemOf<O>, Path, Result>>,
    Inferred<Listed, Offered, Held, By, Computed>
  >
> {
  /** @internal */
  readonly state: ValueState = new ValueState(this, SELECT_LIMITS);
  /** @internal */
  readonly control: FormAttributes = new FormAttributes(this.args);
  /** @internal */
  readonly registry: Registry = new Registry();
  /** @internal */
  readonly itemOptions: ItemOptions = new ItemOptions(
    this.state,
    this.registry,
    () => this.sections,
  );
  /** @internal */
  readonly serverMarks?: ServerMarks = isServer ? new ServerMarks(this) : undefined;

  /** @internal */
  get hasPlaceholder(): boolean {
    return optional(this.args.placeholder) !== undefined || !!this.args.allowEmpty;
  }

  /** @internal */
  get missingMessage(): string {
    const message = settingOf(this, 'messages.valueMissing', this.state.limits);
    return typeof message === 'string' ? message : '';
  }

  /** The sections of the blockless form. Only `@showUnlisted` makes them depend on the value. */
  private get sections(): Section[] {
    const { state } = this;
    const { sections } = state.options;
    if (!this.args.showUnlisted) return sections;

    // A plain `multiple` attribute is not known here, so a value that is a list, and no option,
    // implies it.
    const { whole, members } = state.held;
    const isUnlisted = (matches: unknown[]) => matches.length === 0;
    const { items } = state.options;
    const values = members && state.match([whole], items).every(isUnlisted) ? members : [whole];
    const matches = state.match(values, items);
    const shown = values
      .filter((value, i) => !isEmptyValue(value) && isUnlisted(matches[i]!))
      .map((value) => unlistedItem(value, this.args, state.limits));
    return shown.length > 0 ? [{ items: distinct(shown) }, ...sections] : sections;
  }

  /**
   * Whether to render the decoy option, which `markBoundDefaults` uses and removes. It serves the
   * first render alone, so this is no getter.
   */
  private readonly needsDecoy: boolean = !isServer && this.state.isUnset;

  /** The arguments that go to the element, where `false` leaves one out. */
  private get attributes(): {
    size?: number | string;
    tabindex?: number | string;
    title?: string;
    placeholder?: string;
  } {
    const { size, tabindex, title, placeholder } = this.args;
    return {
      size: optional(size),
      tabindex: optional(tabindex),
      title: optional(title),
      placeholder: optional(placeholder),
    };
  }

  private get isBusy(): boolean {
    return this.state.isPending || !!this.args.loading;
  }

  <template>
    {{! template-lint-disable no-autofocus-attribute no-positive-tabindex no-nested-interactive }}
    <ReadFirst @value={{this.isBusy}}>
      {{#let
        (blocksOf
          this
          (hash
            default=(has-block)
            option=(has-block "option")
            selected=(has-block "selected")
            empty=(has-block "empty")
            header=(has-block "header")
            footer=(has-block "footer")
            group=(has-block "group")
          )
        )
        as |blocks|
      }}
        <select
          class="x-select"
          id={{this.control.field.id}}
          data-field={{this.control.field.id}}
          name={{this.control.name}}
          form={{this.control.form}}
          multiple={{@multiple}}
          disabled={{@disabled}}
          required={{this.control.isRequired}}
          size={{this.attributes.size}}
          tabindex={{this.attributes.tabindex}}
          title={{this.attributes.title}}
          autofocus={{@autofocus}}
          data-rich={{if @rich "true"}}
          aria-readonly={{if @readonly "true"}}
          aria-busy={{if this.isBusy "true"}}
          aria-describedby={{this.control.field.describedBy}}
          aria-invalid={{if this.control.field.invalid "true"}}
          {{renderItems this.itemOptions blocks @lazy}}
          {{SyncSelection this blocks}}
          ...attributes
        >
          {{#if @rich}}
            {{! The browser never focuses this button. `inert` tells accessibility checkers so, which would find it nameless. }}
            <button type="button" inert><selectedcontent {{richContent}} /></button>
          {{/if}}
          {{#if (if blocks.default this.needsDecoy)}}<option data-decoy selected></option>{{/if}}
          {{#if this.hasPlaceholder}}
            <option
              value=""
              disabled={{unless @allowEmpty true}}
              selected={{this.serverMarks.hasPlaceholder}}
              {{serverAttribute "selected" this.serverMarks.hasPlaceholder}}
            >{{this.attributes.placeholder}}</option>
          {{/if}}
          {{#let (if this.serverMarks true blocks.option) as |hasItemBlocks|}}
            {{! In a browser, items that are only text need nothing of Glimmer. }}
            {{#if (if hasItemBlocks true blocks.default)}}
              {{#let (component Option context=this) as |Bound|}}
                <OptionList
                  @sections={{if
                    hasItemBlocks
                    (if blocks.default this.state.options.sections this.sections)
                  }}
                >
                  <:own>
                    {{#if blocks.default}}{{yield
                        (asBlockParameter (hash Option=Bound option=Bound Group=Group) "XSelect")
                      }}{{/if}}
                  </:own>
                  <:item as |item|>
                    <Bound
                      @value={{item.value}}
                      @disabled={{item.disabled}}
                      @label={{item.labelIfAny}}
                    >
                      {{#if (unless item.isBare blocks.option)}}
                        {{yield (asDeclared item.source) item.index item.group.index to="option"}}
                      {{else}}
                        {{item.label}}
                      {{/if}}
                    </Bound>
                  </:item>
                </OptionList>
              {{/let}}
            {{/if}}
          {{/let}}
        </select>
      {{/let}}
    </ReadFirst>
  </template>
}

/** XSelect for the components that are built on it, which do not know the type of the values. */
export const AnySelect = XSelect<unknown, boolean, Options, string, unknown>;
