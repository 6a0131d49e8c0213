import { on } from '@ember/modifier';
import { guidFor } from '@ember/object/internals';
import { schedule } from '@ember/runloop';
import Component from '@glimmer/component';
import { tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';

import { onFormReset } from '../control/form-reset.ts';
import { isComposing } from '../control/keys.ts';
import { parseTime } from './parse.ts';

import type { Time } from './clock.ts';
import type { TimeLabels } from './labels.ts';
import type { TimeMessages } from './messages.ts';

interface Signature {
  Element: HTMLInputElement;
  Args: {
    time?: Time;
    labels: TimeLabels;
    messages: TimeMessages;
    /** Why a time is not allowed, if it is not. */
    problemWith: (time: Time) => string | undefined;
    onChange: (time: Time | undefined, event: Event) => void;
  };
}

/** What the user typed. */
class Draft {
  @tracked text?: string;
  @tracked wasRead = false;
}

const validity = modifier((input: HTMLInputElement, [message]: [string | undefined]) =>
  input.setCustomValidity(message ?? ''),
);

/** The text input of an editable XTimeSelect. Text that is no allowed time stays as typed. */
export default class TimeInput extends Component<Signature> {
  private readonly errorId = `x-time-${guidFor(this)}`;

  #draft = new Draft();
  #draftTime?: Time;

  /** A new time, from the selects or from the app, starts a new draft. */
  get #current(): Draft {
    if (this.args.time !== this.#draftTime) {
      [this.#draft, this.#draftTime] = [new Draft(), this.args.time];
    }
    return this.#draft;
  }

  private get text(): string {
    const { time, labels } = this.args;
    return this.#current.text ?? (time === undefined ? '' : labels.text(time));
  }

  get #reading(): { time?: Time; problem?: string } {
    const { labels, messages, problemWith } = this.args;
    const text = this.#current.text?.trim();
    if (!text) return {};

    const parsed = parseTime(text, labels.periodNames);
    return parsed.problem
      ? { problem: messages[parsed.problem](text, labels.text(9 * 60 + 30)) }
      : { time: parsed.time, problem: problemWith(parsed.time) };
  }

  private get problem(): string | undefined {
    return this.#reading.problem;
  }

  /** Half-typed text is not worth a complaint. */
  private get shownProblem(): string | undefined {
    return this.#current.wasRead ? this.problem : undefined;
  }

  private onInput = (event: Event): void => {
    Object.assign(this.#current, {
      text: (event.target as HTMLInputElement).value,
      wasRead: false,
    });
  };

  private onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter' && !isComposing(event)) this.#read(event);
  };

  // Scheduled, since a render that removes the input takes its focus away in mid-render.
  private onBlur = (event: Event): void => {
    const input = event.target as Element;
    schedule('actions', () => input.isConnected && this.#read(event));
  };

  private discard = (): void => {
    this.#current.text = undefined;
  };

  #read(event: Event): void {
    if (this.#current.text === undefined) return;

    const { time, problem } = this.#reading;
    this.#current.wasRead = true;
    if (problem) return;

    this.discard();
    if (time !== this.args.time) this.args.onChange(time, event);
  }

  <template>
    <input
      type="text"
      class="x-time-select__input"
      autocomplete="off"
      value={{this.text}}
      aria-label={{@messages.input}}
      aria-invalid={{if this.shownProblem "true"}}
      aria-describedby={{this.errorId}}
      {{on "input" this.onInput}}
      {{on "keydown" this.onKeyDown}}
      {{on "blur" this.onBlur}}
      {{validity this.problem}}
      {{onFormReset this.discard}}
      ...attributes
    />
    <div class="x-time-select__error" id={{this.errorId}} role="alert">{{this.shownProblem}}</div>
  </template>
}
