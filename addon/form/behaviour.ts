// What a component, its view and its text entry each give to a `CompositeControl`.
import type { ComponentName } from '../dev/check.ts';
import type { Blur } from '../dom/focus.ts';
import type { Selection } from '../values/selection.ts';
import type { ValueState } from '../values/value-state.ts';

/** Text that the user has typed towards a value. */
export interface TypedText {
  /** Why the text is not a value, where committing it would not help. */
  readonly validationMessage?: string;
  /**
   * The validation message that asks the user to finish the text. Present only while it could
   * become a value.
   */
  readonly unfinishedMessage?: string;
  /** Makes a value of the text, or drops a mere query, so that the screen shows what is submitted. */
  commit?(event: Event): void;
}

/** The events that a control's text entry and its view both hear. */
export interface ControlListener {
  /** One part lost the focus, to another or to the page. */
  onPartBlur?(blur: Blur, hasLeftControl: boolean): void;
  /** Drops what was typed or half picked. */
  onReset?(): void;
}

/** What the view that is rendered now tells `CompositeControl` about itself. */
export interface ViewRules extends ControlListener {
  lacksInput?(): boolean;
  /** An element is in the popup, whose header and footer may hold the app's own controls. */
  isInPopup?(element: Element | null): boolean;
  onPointerUp?(event: PointerEvent): void;
}

/** What each component tells `CompositeControl` about itself. */
export interface Behaviour {
  component: ComponentName;
  state: ValueState;
  selection: Pick<Selection, 'isMultiple' | 'values' | 'submitted'> &
    Partial<Pick<Selection, 'shownValues' | 'rememberChosen' | 'rememberItemsOf' | 'loadItems'>>;
  messages(): { readonly valueMissing?: string };
  /** The element whose built-in message an empty required control borrows, if it has no `valueMissing`. Default: `select`. */
  mainTag?(): 'input' | 'select';
  /** Why the value is not allowed. */
  valueValidationMessage?(): string | undefined;
  entry?: ControlListener & {
    readonly typed?: TypedText;
    /** The user has left the control, and changed another. */
    onChangeElsewhere?(): void;
  };
  /** What Escape and the Discard button drop. With nothing to drop, the key is left to a dialog. */
  unsettled?: { readonly canDiscard: boolean; discard(): void };
}
