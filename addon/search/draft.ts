import { cached, tracked } from '@glimmer/tracking';

import { tidy } from './tidy.ts';

export type DraftState =
  /** Nothing is typed. The input is empty, or shows a label. */
  | 'untouched'
  /** The text is the user's own, and may become a value. It can be empty. */
  | 'edited'
  /** The text has been committed, and a server or `@onCreate` has yet to answer. */
  | 'waiting'
  /** The text gave no value. */
  | 'refused'
  /** The text has led to a pick. It still narrows the list, but is no value in the making. */
  | 'spent';

interface Stage {
  state: DraftState;
  text: string;
  /** The refused entries that make up the text. */
  entries?: string[];
}

const UNTOUCHED: Stage = { state: 'untouched', text: '' };

/** What the user has typed into a control. docs/architecture.md has the transitions. */
export class Draft {
  @tracked private stage = UNTOUCHED;
  /** Refused entries that are kept out of the input, where they would run together with other text. */
  @tracked setAside: string[] = [];

  readonly #onText?: () => void;

  /** @param onText called whenever the text is replaced */
  constructor(onText?: () => void) {
    this.#onText = onText;
  }

  get text(): string {
    return this.stage.text;
  }

  @cached
  get query(): string {
    return tidy(this.text);
  }

  /** There is text that is neither a value nor on its way to being one. */
  get isLoose(): boolean {
    return this.is('edited', 'refused') && !!this.query;
  }

  get refused(): string[] {
    return [...this.setAside, ...(this.stage.entries ?? [])];
  }

  is(...states: DraftState[]): boolean {
    return states.includes(this.stage.state);
  }

  edit(text: string): void {
    this.#replace({ state: 'edited', text });
  }

  wait(): void {
    this.stage = { state: 'waiting', text: this.text };
  }

  refuse(entries: string[], text = this.text): void {
    this.#replace({ state: 'refused', text, entries });
  }

  spend(): void {
    if (!this.is('untouched')) this.stage = { state: 'spent', text: this.text };
  }

  discard(): void {
    this.#replace(UNTOUCHED);
  }

  #replace(stage: Stage): void {
    this.stage = stage;
    this.#onText?.();
  }
}
