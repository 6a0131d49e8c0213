// What a composite control hears as a whole: its form's submit and reset, the focus, and Escape.
import { run, schedule } from '@ember/runloop';

import { stopStrayClicks } from '../dom/double-click.ts';
import { afterDispatch, capture } from '../dom/events.ts';
import { focusedNear, onFirstTouch, watchFocus } from '../dom/focus.ts';
import { acceptKey } from '../dom/keys.ts';
import { callHandler } from '../values/boundary.ts';
import { toReported } from '../values/value-state.ts';
import { listenToForm } from './form-events.ts';

import type { Behaviour, TypedText, ViewRules } from './behaviour.ts';
import type { AnyFormArgs } from './form-args.ts';

/** What the listeners need of a `CompositeControl`. */
interface Control {
  readonly args: AnyFormArgs;
  readonly element: HTMLElement;
  readonly view: { readonly rules?: ViewRules };
  readonly formOwner?: HTMLFormElement | null;
  readonly typed?: TypedText;
  readonly isInteractive: boolean;
  reset(event: Event): void;
  touch(): void;
}

function commitTextBefore(submit: SubmitEvent, control: Control): void {
  const { typed } = control;
  if (!typed?.commit || typed.validationMessage || !control.isInteractive) return;

  run(() => typed.commit?.(submit));

  // The browser validated the form before the text was committed, so validate it again.
  const form = submit.target as HTMLFormElement;
  const isValidated = !form.noValidate && !submit.submitter?.hasAttribute('formnovalidate');
  if (isValidated && !form.reportValidity()) {
    submit.preventDefault();
    submit.stopImmediatePropagation();
  }
}

function onReset(event: Event, control: Control, { entry }: Behaviour): void {
  const { element, view } = control;
  control.reset(event);
  // The browser has yet to empty the text inputs.
  afterDispatch(event, () => {
    if (!element.isConnected) return;
    view.rules?.onReset?.();
    entry?.onReset?.();
  });
}

function discardOnEscape(event: KeyboardEvent, unsettled: Required<Behaviour>['unsettled']): void {
  if (event.key !== 'Escape' || !acceptKey(event)) return;
  if (!unsettled.canDiscard) return;

  event.preventDefault();
  event.stopPropagation();
  unsettled.discard();
}

function listenToBlur(
  control: Control,
  { entry, selection }: Behaviour,
  signal: AbortSignal,
): void {
  const { element, view } = control;
  const onChange = (event: Event) =>
    afterDispatch(event, () => {
      const isOwn = [event.target as Element, focusedNear(element)].some(
        (one) => element.contains(one) && !view.rules?.isInPopup?.(one),
      );
      if (!isOwn && element.isConnected) entry!.onChangeElsewhere!();
    });

  watchFocus(element, signal, (blur, hasLeft) => {
    if (entry?.onChangeElsewhere) capture(element.getRootNode(), 'change', signal, onChange);
    view.rules?.onPartBlur?.(blur, hasLeft);
    if (element.isConnected) entry?.onPartBlur?.(blur, hasLeft);
    if (hasLeft && element.isConnected) {
      const value = toReported(selection.values, selection.isMultiple);
      callHandler('@onBlur', () => control.args.onBlur?.(value, blur.event));
    }
  });
}

/** Listens for a control that has rendered, until the signal aborts. */
export function listenToControl(control: Control, own: Behaviour, signal: AbortSignal): void {
  const { element } = control;
  const { unsettled } = own;

  listenToForm(element, signal, {
    form: () => control.formOwner,
    beforeSubmit: (event) => commitTextBefore(event, control),
    reset: (event) => onReset(event, control, own),
  });
  onFirstTouch(element, () => {
    stopStrayClicks(element, signal);
    capture(element, 'pointerup', signal, (event: PointerEvent) =>
      control.view.rules?.onPointerUp?.(event),
    );
    // The write is scheduled, since the focus may come in mid-render.
    schedule('actions', () => control.touch());
  });
  if (unsettled) {
    element.addEventListener('keydown', (event) => discardOnEscape(event, unsettled), { signal });
  }
  listenToBlur(control, own, signal);
}
