import { hash } from '@ember/helper';
import Component from '@glimmer/component';

import { isServer } from '../control/is-server.ts';
import { asDeclared } from '../values/generics.ts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { ValueState } from '../values/value-state.ts';
import OptionList from './option-list.gts';
import BrowserOption, { type BoundOptionSignature, type OptionSignature } from './option.gts';
import ReadFirst from './read-first.gts';
import { Registry } from './registry.ts';
import RenderItems from './render-items.ts';
import { richContent } from './rich-content.ts';
import { ServerMarks, ServerOption } from './server.gts';
import SyncSelection from './sync-selection.ts';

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
import type { ComponentLike } from '@glint/template';

export type { OptionSignature };

/** An option of any subtype of `Value`, whose block receives just what it was given. */
type OptionComponent<Value> = abstract new <
  Own extends Value | null | undefined = null,
>() => InstanceType<ComponentLike<OptionSignature<Own>>>;

export interface XSelectSignature<
  Given = unknown,
  Multiple extends boolean = false,
  O extends Options = never,
  Path extends string = never,
  Result = never,
  Value = ValueOf<Given, Multiple, ItemValue<ItemOf<O>, Path, Result>>,
> {
  Element: HTMLSelectElement;
  Args: ValueArgs<Given, Multiple, Value> &
    ListArgs<O, Path, Result> &
    FormArgs & {
      /** Many values at once: `@value` is a list, and handlers receive an array. */
      multiple?: Multiple;
      /** With `@multiple`, members of `@value` that have no option stay in what is reported. */
      keepUnlisted?: boolean;
      /** The text of a first option that stands for nothing. */
      placeholder?: string;
      /** The placeholder can be picked. Alone, this gives a blank one. */
      allowEmpty?: boolean;
      /** Sets `aria-busy`, as a pending promise does. */
      loading?: boolean;
      /** While not empty, the select fails constraint validation with this message. */
      customValidity?: string | null;
      /** Shows the options' markup, in browsers that have the customizable select. */
      rich?: boolean;
      /** The number of visible rows. */
      size?: number | string;
      /** The `tabindex` attribute. */
      tabindex?: number | string;
      /** The `title` attribute. */
      title?: string;
      /** The `autofocus` attribute. */
      autofocus?: boolean;
      /** @internal */
      field?: FieldWiring;
      /** The select lost focus. */
      onBlur?: (value: NoInfer<Reported<Value, Multiple>>, event: FocusEvent) => unknown;
      /** Focus left the select or something in it. */
      onFocusOut?: (value: NoInfer<Reported<Value, Multiple>>, event: FocusEvent) => unknown;
      /** The select was clicked. */
      onClick?: (value: NoInfer<Reported<Value, Multiple>>, event: MouseEvent) => unknown;
    };
  Blocks: {
    /** Options of your own. They render before those of `@options`. */
    default: [
      { Option: OptionComponent<OrUnknown<Value>>; option: OptionComponent<OrUnknown<Value>> },
    ];
    /** The content of each option of `@options`. `index` counts inside the group. */
    option: [item: ItemOf<O>, index: number, groupIndex: number | undefined];
  };
}

/** What XSelectField binds, as a component cannot be curried with attributes. */
export interface FieldWiring {
  id: string;
  describedBy?: string;
  invalid: boolean;
}

const Option: ComponentLike<BoundOptionSignature> = isServer ? ServerOption : BrowserOption;

/** A native `<select>` whose options stand for any JavaScript values. */
export default class XSelect<
  Given = never,
  Multiple extends boolean = false,
  O extends Options = never,
  Path extends string = never,
  Result = never,
> extends Component<XSelectSignature<Given, Multiple, O, Path, Result>> {
  /** @internal */
  readonly state: ValueState = new ValueState(this, SELECT_LIMITS);
  /** @internal */
  readonly registry: Registry = new Registry();
  /** @internal */
  readonly serverMarks?: ServerMarks = isServer ? new ServerMarks(this) : undefined;

  /** @internal */
  get hasPlaceholder(): boolean {
    return this.args.placeholder != null || !!this.args.allowEmpty;
  }

  private get isBusy(): boolean {
    return this.state.isPending || !!this.args.loading;
  }

  <template>
    {{! template-lint-disable no-autofocus-attribute no-positive-tabindex no-nested-interactive }}
    <ReadFirst @value={{this.isBusy}}>
      <select
        class="x-select"
        id={{@field.id}}
        name={{@name}}
        form={{@form}}
        multiple={{@multiple}}
        disabled={{@disabled}}
        required={{@required}}
        size={{@size}}
        tabindex={{@tabindex}}
        title={{@title}}
        autofocus={{@autofocus}}
        aria-readonly={{if @readonly "true"}}
        aria-busy={{if this.isBusy "true"}}
        aria-describedby={{@field.describedBy}}
        aria-invalid={{if @field.invalid "true"}}
        {{RenderItems this.registry (unless (has-block "option") this.state.sections)}}
        {{SyncSelection this}}
        ...attributes
      >
        {{#if @rich}}
          <button type="button"><selectedcontent {{richContent}} /></button>
        {{/if}}
        {{#if this.hasPlaceholder}}
          <option
            value=""
            disabled={{unless @allowEmpty true}}
            selected={{this.serverMarks.hasPlaceholder}}
          >{{@placeholder}}</option>
        {{/if}}
        {{#let (component Option context=this) as |Bound|}}
          <OptionList
            @sections={{if (if this.serverMarks true (has-block "option")) this.state.sections}}
          >
            <:own>
              {{yield (asDeclared (hash Option=Bound option=Bound))}}
            </:own>
            <:item as |item|>
              <Bound @value={{item.value}} @disabled={{item.disabled}}>
                {{#if (has-block "option")}}
                  {{yield (asDeclared item.source) item.index item.group.index to="option"}}
                {{else}}
                  {{item.label}}
                {{/if}}
              </Bound>
            </:item>
          </OptionList>
        {{/let}}
      </select>
    </ReadFirst>
  </template>
}

/** XSelect for the components that are built on it, which do not know the type of the values. */
export const AnySelect = XSelect<unknown, boolean, Options, string, unknown>;
