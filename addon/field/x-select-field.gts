import { hash } from '@ember/helper';
import { on } from '@ember/modifier';
import { guidFor } from '@ember/object/internals';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import Component from '@glimmer/component';

import { checkUse } from '../dev/check.ts';
import { classNames, type Classes, type ClassNames } from '../dom/classes.ts';
import { focusTargetOf } from '../dom/focus.ts';
import DisappearingButton from '../form/disappearing-button.gts';
import { errorsIdOf, labelIdOf, type FieldWiring } from '../form/form-args.ts';
import { notifyFormIfChanged } from '../form/form-events.ts';
import { messagesOf } from '../i18n/messages.ts';
import XSelect, { AnySelect } from '../select/x-select.gts';
import { blocksOf, type BlocksArgs } from '../values/blocks.ts';
import { callerFor, callHandler } from '../values/boundary.ts';
import { asDeclared } from '../values/generics.ts';
import { isList, SELECT_LIMITS, toArray } from '../values/lists.ts';
import { optional, type Optional } from '../values/optional.ts';
import { field, toText } from '../values/read.ts';
import FieldErrors from './field-errors.gts';
import FollowControl, { findControl } from './follow-control.ts';
import { FIELD_MESSAGES, type FieldMessages } from './messages.ts';

import type Owner from '@ember/owner';

type FieldError = string | { message: string };

export interface XSelectFieldSignature {
  Element: HTMLDivElement;
  Args: BlocksArgs<keyof XSelectFieldSignature['Blocks']> & {
    /** The label's text. */
    label?: Optional<string>;
    /** Help shown under the control. */
    description?: Optional<string>;
    /** What is wrong with the value. Screen readers announce each error as it appears. */
    errors?: Optional<FieldError | Iterable<FieldError>>;
    /**
     * Makes the control look invalid and sets `aria-invalid`. It does not stop the form.
     * @default `true` while there are errors
     */
    invalid?: boolean;
    /** Marks the label with a star, and makes the control required. */
    required?: boolean;
    /** Adds "(optional)" to the label. */
    optional?: boolean;
    /**
     * The id of the control.
     * @default A unique id
     */
    id?: Optional<string>;
    /** More ids for the control's `aria-describedby`. */
    describedBy?: Optional<string>;
    /** Shows a Clear button, which focuses the control and calls this. Empty your value here. */
    onClear?: (event: MouseEvent) => unknown;
    /** Your own class names for its parts, such as `{ root: "wide" }`. */
    classes?: Optional<
      Classes<'label' | 'required' | 'optional' | 'control' | 'clear' | 'description' | 'errors'>
    >;
    /**
     * Your own words in place of those that it shows or announces.
     * @default The configured language, else English
     */
    messages?: Optional<Partial<FieldMessages>>;
  };
  Blocks: {
    /** The control: `f.Select`, or one of ours with `@field={{f}}`, or your own. */
    default: [f: FieldWiring & { Select: typeof XSelect }];
    /** Markup in place of `@label`. */
    label: [];
    /** Markup in place of `@description`. */
    description: [];
    /** Markup for the errors. It shows while there are some, or always if you pass no `@errors`. */
    errors: [errors: string[]];
    /** Content before the control, on its line. */
    start: [];
    /** Content after the control, on its line. */
    end: [];
  };
}

/** Currying loses XSelect's generics, though its arguments stay the same. */
const asSelect = asDeclared<typeof XSelect>;

/** A label, help and errors around a control, with ids and ARIA wired. */
export default class XSelectField extends Component<XSelectFieldSignature> {
  readonly #caller = callerFor(this, 'XSelectField');

  constructor(owner: Owner, args: XSelectFieldSignature['Args']) {
    super(owner, args);
    if (macroCondition(isDevelopingApp())) checkUse('XSelectField', args);
  }

  private get id(): string {
    return this.args.id || `x-field-${guidFor(this)}`;
  }

  private get messages(): FieldMessages {
    return messagesOf(this, FIELD_MESSAGES, this.#caller);
  }

  private get classes(): ClassNames {
    return classNames(this.args.classes);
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
      this.showsErrors(hasErrorsBlock) && errorsIdOf(id),
      (hasDescriptionBlock || args.description) && `${id}-description`,
      args.describedBy,
    ];
    return {
      id,
      describedBy: ids.filter(Boolean).join(' ') || undefined,
      invalid: args.invalid ?? this.errors.length > 0,
      required: args.required,
    };
  };

  private focusControl(part: Element): void {
    const control = findControl(part.closest('.x-select-field')!, this.id);
    if (control) focusTargetOf(control).focus();
  }

  /** The browser focuses an input or a select by itself, but not a group. */
  private onLabelClick = (event: MouseEvent): void => {
    const label = event.currentTarget as HTMLLabelElement;
    if (!label.control) this.focusControl(label);
  };

  private clear = (event: MouseEvent): void => {
    const button = event.currentTarget as HTMLElement;
    // The button often goes away with the value, and would take the focus with it.
    this.focusControl(button);
    notifyFormIfChanged(button.parentElement!, () =>
      callHandler('@onClear', () => this.args.onClear!(event)),
    );
  };

  <template>
    {{#let
      (blocksOf
        this
        (hash
          default=(has-block)
          label=(has-block "label")
          description=(has-block "description")
          errors=(has-block "errors")
          start=(has-block "start")
          end=(has-block "end")
        )
      )
      as |blocks|
    }}
      {{#let (this.wire blocks.description blocks.errors) as |wiring|}}
        <div
          class="x-select-field {{this.classes.root}}"
          data-invalid={{if wiring.invalid "true"}}
          {{FollowControl wiring}}
          ...attributes
        >
          {{! template-lint-disable no-invalid-interactive }}
          <label
            class="x-select-field__label {{this.classes.label}}"
            id={{labelIdOf wiring.id}}
            for={{wiring.id}}
            {{on "click" this.onLabelClick}}
          >
            {{#if blocks.label}}{{yield to="label"}}{{else}}{{optional @label}}{{/if}}
            {{! template-lint-disable no-unnecessary-curly-strings }}
            {{#if @required}}
              <span
                class="x-select-field__required {{this.classes.required}}"
                aria-hidden="true"
              >{{" "}}{{this.messages.required}}</span>
            {{else if @optional}}
              <span
                class="x-select-field__optional {{this.classes.optional}}"
              >{{" "}}{{this.messages.optional}}</span>
            {{/if}}
          </label>

          <div class="x-select-field__control {{this.classes.control}}">
            {{#if blocks.start}}{{yield to="start"}}{{/if}}

            {{#if blocks.default}}{{yield
                (hash
                  Select=(asSelect (component AnySelect field=wiring))
                  id=wiring.id
                  describedBy=wiring.describedBy
                  invalid=wiring.invalid
                  required=wiring.required
                )
              }}{{/if}}
            <DisappearingButton
              @while={{@onClear}}
              @onClick={{this.clear}}
              class="x-select-field__clear {{this.classes.clear}}"
              aria-describedby={{labelIdOf wiring.id}}
            >{{this.messages.clear}}</DisappearingButton>
            {{#if blocks.end}}{{yield to="end"}}{{/if}}
          </div>

          {{#if (if @description true blocks.description)}}
            <div
              class="x-select-field__description {{this.classes.description}}"
              id="{{wiring.id}}-description"
            >
              {{#if blocks.description}}{{yield to="description"}}{{else}}{{@description}}{{/if}}
            </div>
          {{/if}}

          <FieldErrors
            @phrase={{this.messages.error}}
            class="x-select-field__errors {{this.classes.errors}}"
            id={{errorsIdOf wiring.id}}
          >
            {{#if (this.showsErrors blocks.errors)}}
              {{#if blocks.errors}}
                {{yield this.errors to="errors"}}
              {{else}}
                {{#each this.errors as |error|}}<div>{{error}}</div>{{/each}}
              {{/if}}
            {{/if}}
          </FieldErrors>
        </div>
      {{/let}}
    {{/let}}
  </template>
}
