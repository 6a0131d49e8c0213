import { hideVisually } from '../dom/visually-hidden.ts';

const APP_OR_DIALOG = 'body, .ember-application, dialog, [role=dialog], [role=alertdialog]';

/**
 * The outermost place from which a screen reader still hears of an element. All outside a modal
 * dialog is inert, and a custom element may put its children in one.
 */
function outermostAround(element: Element): { parent: ParentNode; slot?: string } {
  const { parentElement: parent, parentNode, ownerDocument, slot } = element;
  if (element.matches(APP_OR_DIALOG) || element === ownerDocument.fullscreenElement) {
    return { parent: element };
  }
  if (!parent) return { parent: parentNode ?? element };

  // Inside a label, the words would become part of the control's name.
  const mayBeDialog = parent.localName.includes('-') && !parent.closest('label');
  return mayBeDialog ? { parent, slot } : outermostAround(parent);
}

/**
 * The live region of one control. It lies outside the control, whose text would otherwise change by
 * itself, and where `aria-busy` would silence it.
 */
export class LiveRegion {
  #element?: HTMLElement;

  constructor(private readonly politeness: 'polite' | 'assertive') {}

  /** A screen reader has to know of a region before its text comes, so call this a moment earlier. */
  prepare(control: Element): void {
    const element = (this.#element ??= control.ownerDocument.createElement('div'));
    const { parent, slot } = outermostAround(control);
    const lang = control.closest('[lang]')?.getAttribute('lang');
    if (lang) element.lang = lang;
    else element.removeAttribute('lang');
    if (element.parentNode === parent) return;

    element.setAttribute('aria-live', this.politeness);
    element.slot = slot ?? '';
    hideVisually(element);
    parent.append(element);
  }

  show(text: string): void {
    if (this.#element) this.#element.textContent = text;
  }

  remove(): void {
    this.#element?.remove();
  }
}
