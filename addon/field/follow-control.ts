import { registerDestructor } from '@ember/destroyable';
import { scheduleOnce } from '@ember/runloop';
import Modifier from 'ember-modifier';

import { focusTargetOf } from '../dom/focus.ts';
import { isServer } from '../dom/platform.ts';
import { idsIn } from '../form/described-by.ts';

import type { FieldWiring } from '../form/form-args.ts';

/** The element that took `@field`, whatever its id, or the one that took `f.id`. */
export function findControl(field: Element, id: string): HTMLElement | null {
  const escaped = CSS.escape(id);
  return (
    field.querySelector(`[data-field=${escaped}], #${escaped}`) ??
    (field.getRootNode() as Partial<Document>).getElementById?.(id) ??
    null
  );
}

/** Writing what is already there would wake the observer again. */
function write(element: Element, attribute: string, value: string | null): void {
  if (element.getAttribute(attribute) === value) return;
  if (value === null) element.removeAttribute(attribute);
  else element.setAttribute(attribute, value);
}

/**
 * An app's attributes win over those that `@field` binds, and no argument tells of them or of when
 * the control renders. So the field looks at the element, and follows what it finds.
 */
export default class FollowControl extends Modifier<{
  Element: HTMLElement;
  Args: { Positional: [FieldWiring] };
}> {
  #field?: HTMLElement;
  #wiring!: FieldWiring;
  #addedIds: string[] = [];

  override modify(field: HTMLElement, [wiring]: [FieldWiring]): void {
    if (isServer) return;

    this.#wiring = wiring;
    if (!this.#field) {
      const observer = new MutationObserver(this.#follow);
      observer.observe(field, {
        childList: true,
        subtree: true,
        attributeFilter: ['id', 'aria-describedby', 'disabled', 'readonly', 'aria-readonly'],
      });
      registerDestructor(this, () => observer.disconnect());
    }
    this.#field = field;
    scheduleOnce('afterRender', this.#follow);
  }

  readonly #follow = (): void => {
    const field = this.#field!;
    const control = findControl(field, this.#wiring.id);
    const label = field.querySelector('label')!;
    const clear = field.querySelector(':scope > * > .x-select-field__clear');

    const isInteractive =
      !control || !focusTargetOf(control).matches('[disabled], [readonly], [aria-readonly=true]');
    if (clear) write(clear, 'disabled', isInteractive ? null : '');
    if (!control) return;

    control.id ||= this.#wiring.id;
    write(label, 'for', control.id);
    // `for` does nothing for a group.
    if (!label.control && !control.hasAttribute('aria-labelledby')) {
      write(control, 'aria-labelledby', label.id);
    }
    if (control.hasAttribute('data-field')) this.#describe(control);
  };

  #describe(control: Element): void {
    const own = idsIn(control.getAttribute('aria-describedby')).filter(
      (id) => !this.#addedIds.includes(id),
    );
    this.#addedIds = idsIn(this.#wiring.describedBy);
    write(control, 'aria-describedby', [...new Set([...this.#addedIds, ...own])].join(' ') || null);
  }
}
