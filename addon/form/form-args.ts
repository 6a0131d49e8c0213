import { optional, type Optional } from '../values/optional.ts';

import type { AppFunction } from '../values/generics.ts';

/** What XSelectField yields for a control's `@field`. */
export interface FieldWiring {
  /** The id that the label points at. */
  id: string;
  /** The ids of the errors and the help. */
  describedBy?: string;
  /** The field shows errors. */
  invalid: boolean;
  /** The field is marked as required. */
  required?: boolean;
}

/** The arguments of every control. `Reported` is what its handlers receive. */
export interface FormArgs<Reported> {
  /** The name under which the value is submitted. */
  name?: Optional<string>;
  /** The id of the form that the control belongs to. */
  form?: Optional<string>;
  /** The form is invalid while the value is nothing. Default: as the field is. */
  required?: boolean;
  /** Neither focusable nor submitted. */
  disabled?: boolean;
  /** Focusable and submitted, but changes are refused, and it never blocks its form. */
  readonly?: boolean;
  /** While not empty, the control fails constraint validation with this message. */
  customValidity?: Optional<string>;
  /** What XSelectField yields. It wires the control to that field. */
  field?: Optional<Partial<FieldWiring>>;
  /** Focus left the whole control. */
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
