import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { guidFor } from '@ember/object/internals';
import Component from '@glimmer/component';

import { withDefaults } from '../control/messages.ts';
import XSelect, { AnySelect, type FieldWiring } from '../select/x-select.gts';
import { asDeclared } from '../values/generics.ts';
import { isList, SELECT_LIMITS, toArray } from '../values/lists.ts';
import { field, toText } from '../values/read.ts';
import { labelGroup } from './label-control.ts';

const MESSAGES = {
  /** The mark beside the label of a required field. */
  required: '*',
  /** The note beside the label of an optional field. */
  optional: '(optional)',
  /** The name of the clear button. */
  clear: 'Clear',
};

type FieldError = string | { message: string };

export interface XSelectFieldSignature {
  Element: HTMLDivElement;
  Args: {
    /** The label's text. */
    label?: string;
    /** Help shown under the control. */
    description?: string;
    /** What is wrong. Errors are announced as they appear. */
    errors?: FieldError | Iterable<FieldError> | null;
    /** Looks and `aria-invalid` only. Default: there are errors. */
    invalid?: boolean;
    /** Marks the label, and makes `f.Select` required. */
    required?: boolean;
    /** Marks the label. */
    optional?: boolean;
    /** The control's id. Default: a unique one. */
    id?: string;
    /** Further ids for `aria-describedby`. */
    describedBy?: string;
    /** Shows a clear button, which calls this. */
    onClear?: (event: MouseEvent) => unknown;
    /** Your own words for those that the field shows. */
    messages?: Partial<typeof MESSAGES>;
  };
  Blocks: {
    /** The control: `f.Select`, or any other that takes the three attributes. */
    default: [FieldWiring & { Select: typeof XSelect }];
    label: [];
    description: [];
    /** Shown while there are errors, or always if `@errors` is not passed. */
    errors: [errors: string[]];
    /** Before the control. */
    start: [];
    /** After the control. */
    end: [];
  };
}

/** Currying loses the generics, and leaves the arguments as they were. */
const asSelect = asDeclared<typeof XSelect>;

/** A label, help and errors around a control, with ids and ARIA wired. */
export default class XSelectField extends Component<XSelectFieldSignature> {
  private get id(): string {
    return this.args.id ?? `x-field-${guidFor(this)}`;
  }

  private get messages(): typeof MESSAGES {
    return withDefaults(MESSAGES, this.args.messages);
  }

  private get errors(): string[] {
    const { errors } = this.args;
    const list = isList(errors) ? toArray(errors, '@errors', SELECT_LIMITS) : [errors];
    return list.map((error) => toText((field(error, 'message') ?? error) || '')).filter(Boolean);
  }

  private showsErrors = (hasBlock: boolean): boolean =>
    this.errors.length > 0 || (hasBlock && !('errors' in this.args));

  private wire = (hasDescriptionBlock: boolean, hasErrorsBlock: boolean): FieldWiring => {
    const { id, args } = this;
    const ids = [
      this.showsErrors(hasErrorsBlock) && `${id}-errors`,
      (hasDescriptionBlock || args.description) && `${id}-description`,
      args.describedBy,
    ];
    return {
      id,
      describedBy: ids.filter(Boolean).join(' ') || undefined,
      invalid: args.invalid ?? this.errors.length > 0,
    };
  };

  private clear = (event: MouseEvent): void => {
    // The button often goes away with the value, and would take the focus with it.
    const button = event.currentTarget as HTMLElement;
    button.closest('.x-select-field')!.querySelector('label')!.control?.focus();
    this.args.onClear!(event);
  };

  <template>
    {{#let (this.wire (has-block "description") (has-block "errors")) as |wiring|}}
      <div class="x-select-field" data-invalid={{if wiring.invalid "true"}} ...attributes>
        <label
          class="x-select-field__label"
          id="{{wiring.id}}-label"
          for={{wiring.id}}
          {{labelGroup this.id}}
        >
          {{#if (has-block "label")}}{{yield to="label"}}{{else}}{{@label}}{{/if}}
          {{! template-lint-disable no-unnecessary-curly-strings }}
          {{#if @required}}
            <span
              class="x-select-field__required"
              aria-hidden="true"
            >{{" "}}{{this.messages.required}}</span>
          {{else if @optional}}
            <span class="x-select-field__optional">{{" "}}{{this.messages.optional}}</span>
          {{/if}}
        </label>

        <div class="x-select-field__control">
          {{yield to="start"}}

          {{yield
            (hash
              Select=(asSelect (component AnySelect field=wiring required=@required))
              id=wiring.id
              describedBy=wiring.describedBy
              invalid=wiring.invalid
            )
          }}
          {{#if @onClear}}
            <button
              type="button"
              class="x-select-field__clear"
              aria-describedby="{{wiring.id}}-label"
              {{on "click" this.clear}}
            >{{this.messages.clear}}</button>
          {{/if}}
          {{yield to="end"}}
        </div>

        {{#if (if @description true (has-block "description"))}}
          <div class="x-select-field__description" id="{{wiring.id}}-description">
            {{#if (has-block "description")}}{{yield
                to="description"
              }}{{else}}{{@description}}{{/if}}
          </div>
        {{/if}}

        {{! Always there, as a live region announces only what changes inside it. }}
        <div class="x-select-field__errors" id="{{wiring.id}}-errors" role="alert">
          {{#if (this.showsErrors (has-block "errors"))}}
            {{#if (has-block "errors")}}
              {{yield this.errors to="errors"}}
            {{else}}
              {{#each this.errors as |error|}}<div>{{error}}</div>{{/each}}
            {{/if}}
          {{/if}}
        </div>
      </div>
    {{/let}}
  </template>
}
