import type { By } from '../values/identity.ts';
import type { ValueState } from '../values/value-state.ts';
import type { Registry } from './registry.ts';

type Handler = (value: never, event: never) => unknown;

/** An XSelect, as its insides see it. */
export interface SelectContext {
  readonly state: ValueState;
  readonly registry: Registry;
  readonly hasPlaceholder: boolean;
  readonly args: {
    by?: By;
    multiple?: boolean;
    readonly?: boolean;
    keepUnlisted?: boolean;
    customValidity?: string | null;
    onBlur?: Handler;
    onFocusOut?: Handler;
    onClick?: Handler;
  };
}
