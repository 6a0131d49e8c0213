import { tracked } from '@glimmer/tracking';

import { parseTime } from './parse.ts';

import type { TypedText } from '../control/composite-control.ts';
import type { Time } from './clock.ts';
import type { TimeLabels } from './labels.ts';
import type { TimeMessages } from './messages.ts';

/** An XTimeSelect, as its text input sees it. */
export interface TimeContext {
  readonly time?: Time;
  readonly labels: TimeLabels;
  readonly messages: TimeMessages;
  /** Why a time is not allowed, if it is not. */
  problemWith(time: Time): string | undefined;
  report(time: Time | undefined, event: Event): void;
}

/** What the user typed over one time. */
class Draft {
  @tracked text?: string;
  @tracked wasRead = false;

  constructor(readonly over?: Time) {}
}

/** The text of an editable XTimeSelect. Text that is no allowed time stays as typed. */
export class TypedTime implements TypedText {
  readonly #context: TimeContext;
  #draft = new Draft();

  constructor(context: TimeContext) {
    this.#context = context;
  }

  get text(): string {
    const { time, labels } = this.#context;
    return this.#current.text ?? (time === undefined ? '' : labels.text(time));
  }

  /** What the text says, allowed or not. */
  get time(): Time | undefined {
    return this.#reading.time;
  }

  get problem(): string | undefined {
    return this.#reading.problem;
  }

  /** Half-typed text is not worth a complaint. */
  get shownProblem(): string | undefined {
    return this.#current.wasRead ? this.problem : undefined;
  }

  get reminder(): string | undefined {
    const { text } = this.#current;
    return text === undefined ? undefined : this.#context.messages.unfinished(text.trim());
  }

  type(text: string): void {
    this.#current.text = text;
    this.#current.wasRead = false;
  }

  take(event: Event): void {
    if (this.#current.text === undefined) return;

    const { time, problem } = this.#reading;
    this.#current.wasRead = true;
    if (problem) return;

    this.discard();
    if (time !== this.#context.time) this.#context.report(time, event);
  }

  discard(): void {
    this.#current.text = undefined;
  }

  /** A new time, from the selects or from the app, starts a new draft. */
  get #current(): Draft {
    const { time } = this.#context;
    if (time !== this.#draft.over) this.#draft = new Draft(time);
    return this.#draft;
  }

  get #reading(): { time?: Time; problem?: string } {
    const { labels, messages } = this.#context;
    const text = this.#current.text?.trim();
    if (!text) return {};

    const parsed = parseTime(text, labels.vocabulary);
    return parsed.problem
      ? { problem: messages[parsed.problem](text, labels.text(9 * 60 + 30)) }
      : { time: parsed.time, problem: this.#context.problemWith(parsed.time) };
  }
}
