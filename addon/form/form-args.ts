import { optional, type Optional } from '../values/optional.ts';

import type { AppFunction } from '../values/generics.ts';

/** What XSelectField yields for a control's `@field`. */
export interface FieldWiring {
  /** The id that the label points at. Give it to the control. */
  id: string;
  /** The ids of the errors and the help, for `aria-describedby`. */
  describedBy?: string;
  /** Whether the field is invalid, for `aria-invalid`. */
  invalid: boolean;
  /** Whether the field is required. */
  required?: boolean;
}

/** The arguments of every control. `Reported` is what its handlers receive. */
export interface FormArgs<Reported> {
  /** The name under which the form submits the value. */
  name?: Optional<string>;
  /**
   * The id of the form, if the control is not inside it.
   * @default The form around it
   */
  form?: Optional<string>;
  /**
   * Stops the form from submitting while there is no value.
   * @default That of `@field`, else `false`
   */
  required?: boolean;
  /** The control cannot be focused or changed, and is not submitted. */
  disabled?: boolean;
  /** The control cannot be changed, but can be focused and is submitted. It is never invalid. */
  readonly?: boolean;
  /** Your own validation message. While it is not empty, the form cannot be submitted. */
  customValidity?: Optional<string>;
  /** The `f` that XSelectField yields. It gives the control that field's label, help and errors. */
  field?: Optional<Partial<FieldWiring>>;
  /** Called when the focus leaves the whole control, and not as it moves between its parts. */
  onBlur?: (value: Reported, event: FocusEvent) => unknown;
}

export type AnyFormArgs = Omit<FormArgs<unknown>, 'onBlur'> & {
  onBlur?: AppFunction<[value: unknown, event: FocusEvent]>;
};

export const labelIdOf = (fieldId: string): string => `${fieldId}-label`;
export const errorsIdOf = (fieldId: string): string => `${fieldId}-errors`;

/** The attributes that follow from a control's `FormArgs`. */
export class FormAttributes {
  constructor(readonly args: AnyFormArgs) {}

  get name(): string | undefined {
    return optional(this.args.name);
  }

  get form(): string | undefined {
    return optional(this.args.form);
  }

  get field(): Partial<FieldWiring> | undefined {
    return optional(this.args.field);
  }

  /** The user cannot mend a read-only control, so it has no constraints. */
  get isRequired(): boolean {
    return !this.args.readonly && !!(this.args.required ?? this.field?.required);
  }

  get customValidity(): string | undefined {
    return (!this.args.readonly && this.args.customValidity) || undefined;
  }
}
