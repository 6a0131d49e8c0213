import { next, run, schedule } from '@ember/runloop';
import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { cached, tracked } from '@glimmer/tracking';

import { checkArguments, checkUse, watchPlainAttributes, type Blocks } from '../dev/check.ts';
import { classNames, type Classes, type ClassNames } from '../dom/classes.ts';
import { afterDispatch, isTag } from '../dom/events.ts';
import { focusTargetOf, isFocused } from '../dom/focus.ts';
import { placeCaret } from '../dom/input-text.ts';
import { CurrentView } from '../values/current-view.ts';
import { areSameKeys } from '../values/matching.ts';
import { listenToControl } from './control-listeners.ts';
import { FormAttributes, type AnyFormArgs, type FieldWiring } from './form-args.ts';
import { notifyFormOfChange } from './form-events.ts';
import { missingMessage } from './validity.ts';
import { adoptWrappingLabel } from './wrapping-label.ts';

import type { Optional } from '../values/optional.ts';
import type { ValueStateArgs } from '../values/value-state.ts';
import type { Behaviour, TypedText, ViewRules } from './behaviour.ts';

type Args = AnyFormArgs & ValueStateArgs & { classes?: Optional<Classes<string>> };

/** Makes one form control of several elements: its parts, its validity and its changes. */
export class CompositeControl extends FormAttributes {
  /** The user has come to the control. Until then it has nothing to announce. */
  @tracked isTouched = false;

  /** The element around all the parts, once it has rendered. */
  element!: HTMLElement;

  readonly view = new CurrentView<ViewRules>();

  readonly selection: Behaviour['selection'];
  declare readonly args: Args;

  readonly #own: Behaviour;
  #main?: HTMLElement;
  #secondInput?: HTMLElement;
  #hiddenField?: HTMLInputElement | HTMLSelectElement;
  /** The keys of a pick that the app has not stored, and may yet. */
  #awaited?: unknown[];

  constructor(args: Args, own: Behaviour) {
    super(args);
    this.selection = own.selection;
    this.#own = own;
  }

  get component(): Behaviour['component'] {
    return this.#own.component;
  }

  @cached
  get classes(): ClassNames {
    return classNames(this.args.classes);
  }

  /** `@field` for a part other than the main one: described and marked invalid, but not labelled. */
  get partField(): Partial<FieldWiring> {
    return { describedBy: this.field?.describedBy, invalid: this.field?.invalid };
  }

  /**
   * The Enter key of a phone's keyboard. "done" puts the keyboard away. With no hint, Android makes
   * it "next" in a form, which moves the focus and picks nothing.
   */
  get enterKeyHint(): 'done' | 'enter' {
    return this.selection.isMultiple ? 'enter' : 'done';
  }

  /** The main part has the focus. */
  get hasFocus(): boolean {
    return !!this.#main && isFocused(this.#main);
  }

  get isLocked(): boolean {
    return !!(this.args.readonly || this.args.disabled);
  }

  /** While this is false, the arguments may not be safe to read. */
  get isInPage(): boolean {
    return !!this.element?.isConnected;
  }

  /** In the page, and neither locked nor in a disabled `<fieldset>`, of which only the DOM knows. */
  get isInteractive(): boolean {
    const part = this.#main && this.isInPage && focusTargetOf(this.#main);
    return !!part && !part.matches(':disabled, [readonly]') && !this.isLocked;
  }

  /** The form that the control belongs to now. */
  get formOwner(): HTMLFormElement | null | undefined {
    return this.#hiddenField?.form;
  }

  get typed(): TypedText | undefined {
    return this.isLocked ? undefined : this.#own.entry?.typed;
  }

  get isMissing(): boolean {
    const { selection } = this;
    const isNothing = (value: unknown) => value == null || (value === '' && !selection.isMultiple);
    return this.isRequired && (selection.shownValues ?? selection.values).every(isNothing);
  }

  get valueValidationMessage(): string | undefined {
    if (this.args.readonly) return undefined;
    return (
      this.customValidity ??
      this.#own.valueValidationMessage?.() ??
      (this.isMissing ? this.#missingMessage : undefined)
    );
  }

  /**
   * The validation message for typed text. A submit commits the text, unless an invalid value stops
   * it first: the message then asks the user to finish the text.
   */
  get textValidationMessage(): string | undefined {
    const { typed } = this;
    return (
      typed?.validationMessage ??
      (this.valueValidationMessage ? typed?.unfinishedMessage : undefined)
    );
  }

  get validationMessage(): string | undefined {
    return this.textValidationMessage ?? this.valueValidationMessage;
  }

  touch(): void {
    if (!this.isTouched) this.isTouched = true;
  }

  isMain(target: EventTarget | null): boolean {
    return !!this.#main?.contains(target as Node);
  }

  focus(): void {
    if (this.#main) focusTargetOf(this.#main).focus();
  }

  /** Focuses the text input, if there is one, so that the key that is going down is typed there. */
  focusInput(): void {
    [this.#main, this.#secondInput]
      .find((part) => part?.isConnected && isTag(part, 'input'))
      ?.focus();
  }

  readonly discard = (): void => this.#own.unsettled?.discard();

  placeCaretAtEnd(): void {
    if (isTag(this.#main!, 'input')) placeCaret(this.#main);
  }

  /** Tells the app of a change by the user, and then the form's listeners. */
  report(values: readonly unknown[], event: Event): void {
    const { state, selection } = this.#own;
    const before = this.#keys;
    let release: (() => void) | undefined;

    // The change is rendered at once, as the same key or click may go on to submit the form.
    this.#awaited = undefined;
    run(() => {
      state.report(values, selection.isMultiple, event);
      // Without `@onChange`, the app can learn of the change only from the form, so the form holds
      // it for this event.
      if (!this.args.onChange) release = state.hold(values, selection.isMultiple);
    });

    // The change may have removed the control, whose arguments are then not safe to read.
    if (!this.isInPage) return;

    const picked = state.keysOf(values);
    if (!areSameKeys(before, this.#keys)) this.#notifyForm();
    else if (!areSameKeys(before, picked)) this.#awaited = picked;
    if (release) afterDispatch(event, release);
  }

  /** Returns to the default value, as the form has been reset. */
  reset(event: Event): void {
    this.#awaited = undefined;
    this.#own.state.reset(this.selection.isMultiple, event);
  }

  /** Sets up the element around all the parts. It takes the blocks that the app passed. */
  readonly root = (element: HTMLElement, blocks: Blocks): (() => void) => {
    const life = new AbortController();
    this.element = element;
    if (macroCondition(isDevelopingApp())) {
      schedule(
        'afterRender',
        () => element.isConnected && checkUse(this.component, this.args, blocks),
      );
    }

    listenToControl(this, this.#own, life.signal);
    return () => life.abort();
  };

  /** Sets up the part that takes the app's attributes. It takes that part's default accessible name. */
  readonly main = (element: HTMLElement, defaultName?: string): (() => void) => {
    this.#main = element;
    // A part's modifiers run before those of the element around it.
    let undo: (() => void) | undefined;
    schedule('afterRender', () => {
      if (this.element) undo = adoptWrappingLabel(this.element, element, defaultName);
      if (macroCondition(isDevelopingApp())) {
        const isOwn = (name: 'name' | 'required' | 'disabled') =>
          name === 'required' ? this.isRequired : name === 'disabled' && !!this.args.disabled;
        watchPlainAttributes(this.component, element, isOwn);
      }
    });
    return () => undo?.();
  };

  /** Sets up a text input that is not the main part. */
  readonly secondInput = (input: HTMLElement): void => void (this.#secondInput = input);

  /**
   * Sets up the hidden field, or the inline filter's list, which is submitted itself. It
   * runs again whenever the value changes.
   */
  readonly hiddenField = (element: HTMLInputElement | HTMLSelectElement): void => {
    const keys = this.#keys;
    this.#hiddenField = element;
    this.selection.rememberChosen?.();
    this.selection.loadItems?.();
    if (macroCondition(isDevelopingApp())) checkArguments(this.component, this.args);
    if (!this.#awaited || !areSameKeys(keys, this.#awaited)) return;

    this.#awaited = undefined;
    // It takes more renders for an XSelect inside to write its selection, or a block to show the option.
    next(() => this.#notifyForm());
  };

  get #missingMessage(): string | undefined {
    return this.#own.messages().valueMissing || missingMessage(this.#own.mainTag?.() ?? 'select');
  }

  get #keys(): unknown[] {
    return this.#own.state.keysOf(this.selection.values);
  }

  #notifyForm(): void {
    if (this.#hiddenField?.isConnected) notifyFormOfChange(this.#hiddenField);
  }
}
