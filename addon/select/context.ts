import type { FormAttributes } from '../form/form-args.ts';
import type { AppFunction } from '../values/generics.ts';
import type { ValueState } from '../values/value-state.ts';
import type { ItemOptions } from './item-options.ts';
import type { Registry } from './registry.ts';

type Handler = AppFunction<[value: unknown, event: Event]>;

/** Which options a server render marks `selected`. */
export interface Marks {
  has(option: object, key: unknown): boolean;
}

/** An XSelect, as its insides see it. */
export interface SelectContext {
  readonly state: ValueState;
  readonly control: FormAttributes;
  readonly registry: Registry;
  readonly itemOptions: ItemOptions;
  readonly serverMarks?: Marks;
  readonly hasPlaceholder: boolean;
  /** The configured `valueMissing`. Empty if the browser's words are to be used. */
  readonly missingMessage: string;
  readonly args: {
    multiple?: boolean;
    readonly?: boolean;
    keepUnlisted?: boolean;
    onBlur?: Handler;
    onFocusOut?: Handler;
    onClick?: Handler;
  };
}
