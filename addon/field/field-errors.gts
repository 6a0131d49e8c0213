import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';

import { focusedNear } from '../dom/focus.ts';
import { browserModifier } from '../dom/modifiers.ts';
import { isDesktopLinuxWith } from '../dom/platform.ts';
import Announcer from '../speech/announcer.ts';
import { sentences } from '../speech/phrases.ts';
import { spokenText } from '../speech/spoken-text.ts';

import type { Announcements } from '../speech/announcements.ts';

interface Signature {
  Element: HTMLDivElement;
  Args: { phrase(label: string, errors: string): string };
  Blocks: { default: [] };
}

/** A field's errors, which are announced as they appear. Only the page knows what a block renders. */
export default class FieldErrors extends Component<Signature> {
  @tracked private text?: string;

  #element!: HTMLElement;

  private get announcements(): Announcements {
    return { errors: { cause: this.text, words: this.text && this.#words } };
  }

  /** Orca with Chrome reads a new description of the focused element by itself. */
  get #isReadAsDescription(): boolean {
    const described = `[aria-describedby~=${CSS.escape(this.#element.id)}]:not([aria-activedescendant])`;
    return isDesktopLinuxWith('Chrome') && !!focusedNear(this.#element)?.matches(described);
  }

  readonly #words = (): string | undefined => {
    if (this.#isReadAsDescription) return undefined;

    const label = spokenText(this.#element.parentElement!.querySelector('label')!);
    return label ? this.args.phrase(label, this.text!) : this.text!;
  };

  private readonly watch = browserModifier((element: HTMLElement) => {
    const observer = new MutationObserver(() => {
      const hasLines = element.querySelector(':scope > div');
      const lines = hasLines ? [...element.childNodes] : [element];
      this.text = sentences(...lines.map((line) => spokenText(line))) || undefined;
    });

    this.#element = element;
    observer.observe(element, { childList: true, subtree: true, characterData: true });
    return () => observer.disconnect();
  });

  <template>
    <div {{this.watch}} {{Announcer this.announcements isUrgent=true}} ...attributes>{{yield}}</div>
  </template>
}
