import { isDestroying, registerDestructor } from '@ember/destroyable';
import { next, schedule } from '@ember/runloop';
import Modifier from 'ember-modifier';

import { afterDispatch, outermostTarget } from './events.ts';
import { toReported } from './selection.ts';
import { View, type SelectState } from './view.ts';

type Handler = (value: never, event: never) => unknown;

export interface Host extends SelectState {
  readonly args: {
    readonly?: boolean;
    keepUnlisted?: boolean;
    customValidity?: string | null;
    onBlur?: Handler;
    onFocusOut?: Handler;
    onClick?: Handler;
  };
}

const HANDLERS = { blur: 'onBlur', focusout: 'onFocusOut', click: 'onClick' } as const;

/** Carries the selection to the `<select>`, and the user's picks back to the app. */
export default class Connect extends Modifier<{
  Element: HTMLSelectElement;
  Args: { Positional: [Host] };
}> {
  #select!: HTMLSelectElement;
  #host!: Host;
  #view!: View;
  #validity = '';
  /** As read at `input`, in case a listener changes the options before `change`. */
  #earlyPick?: unknown[];

  override modify(select: HTMLSelectElement, [host]: [Host]): void {
    const { model, registry } = host;

    // Read here, so that the modifier runs again when a value or its identity changes.
    model.keysOf(model.values(select.multiple));
    registry.setRendered(model.list.items, host.hasPlaceholder);

    const validity = host.args.customValidity ?? '';
    if (validity !== this.#validity) select.setCustomValidity((this.#validity = validity));

    if (this.#view) this.#view.updateSoon();
    else this.#install(select, host);
  }

  #install(select: HTMLSelectElement, host: Host): void {
    this.#select = select;
    this.#host = host;
    this.#view = new View(select, host);
    this.#view.update();

    const outermost = outermostTarget(select);
    const listeners: [EventTarget, string][] = [
      ...['input', 'change', ...Object.keys(HANDLERS)].map((type): [EventTarget, string] => [
        select,
        type,
      ]),
      [outermost, 'input'],
      [outermost, 'reset'],
      [window, 'pageshow'],
    ];
    for (const [target, type] of listeners) target.addEventListener(type, this, true);

    registerDestructor(this, () => {
      for (const [target, type] of listeners) target.removeEventListener(type, this, true);
      this.#view.stop();
    });
  }

  handleEvent(event: Event): void {
    const { type, target } = event;
    if (type === 'pageshow') next(() => this.#view.restore());
    else if (type === 'reset') this.#onReset(event);
    else if (type in HANDLERS) this.#notify(event);
    else if (target === this.#select) this.#onPick(event);
  }

  #notify(event: Event): void {
    const select = this.#select;
    const handler = this.#host.args[HANDLERS[event.type as keyof typeof HANDLERS]];

    // Focus also moves among the options of a rich select.
    if (!handler || (event.type === 'blur' && event.target !== select)) return;

    const call = () =>
      select.isConnected &&
      handler(toReported(this.#read(), select.multiple) as never, event as never);
    // A render that removes or disables the select takes its focus away in mid-render.
    if (event.type === 'click') call();
    else schedule('actions', call);
  }

  #onPick(event: Event): void {
    const view = this.#view;

    if (this.#host.args.readonly) {
      // As on a read-only input, no listener hears of it or reads the refused value.
      event.stopImmediatePropagation();
      return view.restore();
    }
    if (view.heldBy === event) return;

    const earlyPick = view.awaitsChange && view.isDisturbed() && this.#earlyPick;
    const release = (then: 'update' | 'restore') => () => {
      if (view.heldBy !== event) return;
      view.heldBy = undefined;
      view[then]();
    };
    view.heldBy = event;
    view.awaitsChange = event.type === 'input';

    if (view.awaitsChange) {
      this.#earlyPick = this.#read(true);
      next(release('update'));
    } else {
      this.#earlyPick = undefined;
      afterDispatch(event, release('restore'));
      this.#host.model.selection.report(
        earlyPick || this.#read(true),
        this.#select.multiple,
        event,
      );
    }
  }

  #onReset(event: Event): void {
    if (event.target !== this.#select.form) return;

    this.#view.awaitsChange = false;
    this.#view.prepareForReset();
    afterDispatch(event, () => {
      if (isDestroying(this.#host)) return;
      try {
        if (!event.defaultPrevented) this.#host.model.selection.reset(this.#select.multiple, event);
      } finally {
        this.#view.restore();
      }
    });
  }

  #read(isPick?: boolean): unknown[] {
    const select = this.#select;
    const { args, model, registry } = this.#host;

    this.#view.isDisturbed();
    const picked = registry.read(select, isPick);
    if (!args.keepUnlisted || !select.multiple) return picked;

    const current = model.selection.values(true);
    const options = registry.find(select, model.keysOf(current));
    return picked.concat(current.filter((_, i) => !options[i]!.length));
  }
}
