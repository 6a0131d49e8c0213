import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { tracked } from '@glimmer/tracking';

import { CompositeControl } from '../form/composite-control.ts';
import { localeOf, toLocale } from '../i18n/locale.ts';
import { messagesOf, type OwnMessages } from '../i18n/messages.ts';
import { Draft } from '../search/draft.ts';
import { cached } from '../values/cached.ts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { optional, type Optional } from '../values/optional.ts';
import { toText } from '../values/read.ts';
import { ValueState, type ValueStateArgs } from '../values/value-state.ts';
import { checkTime } from './assertions.ts';
import { DAY, exactMinutes, fromValue, toValue, type Time } from './clock.ts';
import { TimeLabels } from './labels.ts';
import { TIME_MESSAGES, type TimeMessages } from './messages.ts';
import { parseTime } from './parse.ts';
import { Schedule, type ScheduleArgs } from './schedule.ts';

import type { TypedText } from '../form/behaviour.ts';
import type { AnyFormArgs } from '../form/form-args.ts';
import type { PopupArgs } from '../popup/popup-args.ts';
import type { Announcements } from '../speech/announcements.ts';
import type { Owner } from '../values/boundary.ts';
import type { Submitted } from '../values/selection.ts';

type Args = AnyFormArgs &
  PopupArgs &
  ScheduleArgs &
  ValueStateArgs & {
    locale?: Optional<string>;
    placeholder?: Optional<string>;
    editable?: boolean;
    enforceSteps?: boolean;
    messages?: Optional<OwnMessages<TimeMessages>>;
  };

/** The time of an XTimeSelect, and the text that the user types over it. */
export class TimeModel {
  /** What the user last picked or typed, and the label that it replaced. */
  @tracked private change?: { time?: Time; before: string };

  /** The key or the blur at which the text was last refused. */
  @tracked refusedAt?: Event;

  readonly isMultiple = false;
  /** A time needs no queue, so the model is its own text entry. */
  readonly entry: TimeModel = this;
  readonly args: Args;
  readonly state: ValueState;
  readonly control: CompositeControl;
  readonly draft = new Draft();
  readonly #owner: Owner<Args>;
  /** The time that the draft was typed over. */
  #typedOver?: Time;

  constructor(owner: Owner<Args>) {
    this.args = owner.args;
    this.#owner = owner;
    this.state = new ValueState(owner, { ...SELECT_LIMITS, component: 'XTimeSelect' });
    this.control = new CompositeControl(this.args, {
      component: 'XTimeSelect',
      state: this.state,
      selection: this,
      valueValidationMessage: () => this.#valueValidationMessage,
      entry: this,
      messages: () => this.messages,
      unsettled: this,
    });
  }

  @cached
  get schedule(): Schedule {
    if (macroCondition(isDevelopingApp())) {
      checkTime(this, '@min', optional(this.args.min));
      checkTime(this, '@max', optional(this.args.max));
    }
    return new Schedule(this.args);
  }

  @cached
  get labels(): TimeLabels {
    return new TimeLabels(this.locale);
  }

  get messages(): TimeMessages {
    return messagesOf(this.#owner, TIME_MESSAGES, this.state.limits, this.locale);
  }

  @cached
  private get locale(): string | undefined {
    const own = toLocale(this.args.locale, 'XTimeSelect: @locale');
    return own ?? localeOf(this.#owner, this.state.limits);
  }

  get values(): readonly unknown[] {
    return this.state.values(false);
  }

  get value(): string {
    const [value] = this.values;
    if (macroCondition(isDevelopingApp())) checkTime(this, '@value', value);
    return toText(value);
  }

  get time(): Time | undefined {
    return fromValue(this.value);
  }

  get label(): string {
    return this.time === undefined ? '' : this.labels.text(this.time);
  }

  get submitted(): Submitted[] {
    return [{ domValue: this.value, label: this.label }];
  }

  /** What the input shows. A disabled or read-only control shows its value, and keeps the draft. */
  get text(): string {
    const { draft, control } = this;
    return draft.is('untouched') || control.isLocked ? this.label : draft.text;
  }

  /** What the typed text says, and why that is not allowed. */
  get reading(): { time?: Time; validationMessage?: string } {
    const { labels, messages } = this;
    const { query } = this.draft;
    if (!query) return {};

    const parsed = parseTime(query, labels.vocabulary);
    if (parsed.error) {
      return { validationMessage: messages[parsed.error](query, labels.text(9 * 60 + 30)) };
    }

    // On a 12-hour clock, the range may say whether am or pm was meant.
    const isOpen = parsed.fitsEitherHalf && labels.periodNames.length > 0;
    const readings = isOpen ? [parsed.time, (parsed.time + DAY / 2) % DAY] : [];
    const time = readings.find((one) => this.schedule.isInRange(one)) ?? parsed.time;
    // The value may be in range only by its seconds, which no label shows.
    const isValue = time === this.time && !this.#valueValidationMessage;
    return { time, validationMessage: isValue ? undefined : this.#validationMessageFor(time) };
  }

  /**
   * The message for refused text. It stays if the range comes to allow the text, which is still not
   * the value. Text that is being typed gets none.
   */
  get refusedMessage(): string | undefined {
    const typed = this.draft.is('refused') && !this.control.isLocked ? this.typed : undefined;
    return typed?.validationMessage ?? typed?.unfinishedMessage;
  }

  get announcements(): Announcements {
    const { change, label, messages, refusedMessage } = this;
    const isShown = change && change.time === this.time;
    const changeMessage = label
      ? messages.selected(label)
      : change?.before && messages.cleared([change.before]);
    return {
      change: change && { cause: change, words: isShown && changeMessage },
      refusedMessage: { words: refusedMessage },
    };
  }

  type(text: string): void {
    this.#typedOver = this.time;
    this.draft.edit(text);
  }

  /** Call this after each render of the time. A new one, from the selects or the app, ends the draft. */
  readonly followTime = (): void => {
    if (!this.draft.is('untouched') && this.time !== this.#typedOver) this.draft.discard();
  };

  /** Commits the text. If it is no allowed time, it stays as typed. */
  leave(event: Event): void {
    const { draft } = this;
    if (draft.is('untouched') || !this.control.isInteractive) return;

    const { time, validationMessage } = this.reading;
    if (!validationMessage) return this.pick(time, event);

    draft.refuse([draft.query]);
    this.refusedAt = event;
  }

  pick(time: Time | undefined, event: Event): void {
    this.draft.discard();
    this.change = { time, before: this.label };
    // The value may be out of range only by its seconds, which picking its minute drops.
    const mends =
      time !== undefined && this.#valueValidationMessage && !this.#validationMessageFor(time);
    if (time !== this.time || mends) this.report(time, event);
  }

  report(time: Time | undefined, event: Event): void {
    this.control.report([time === undefined ? null : toValue(time)], event);
  }

  get canDiscard(): boolean {
    return !this.draft.is('untouched') && !this.control.isLocked;
  }

  discard(): void {
    this.draft.discard();
  }

  onReset(): void {
    this.draft.discard();
  }

  get typed(): TypedText | undefined {
    const { draft } = this;
    if (draft.is('untouched') || this.control.view.rules?.lacksInput?.()) return undefined;
    return {
      validationMessage: this.reading.validationMessage,
      unfinishedMessage: this.messages.timeUnfinished(draft.query),
      commit: (event) => this.leave(event),
    };
  }

  get #valueValidationMessage(): string | undefined {
    const { value } = this;
    const exact = exactMinutes(value);
    if (exact !== undefined) return this.#validationMessageFor(exact % DAY);
    return value ? this.messages.unreadable(value, '09:30') : undefined;
  }

  #validationMessageFor(time: number): string | undefined {
    const { schedule, labels, messages } = this;

    if (!schedule.isInRange(time)) {
      if (schedule.isEmpty) return messages.noOptions;
      return messages.outOfRange(labels.text(schedule.min), labels.text(schedule.max));
    }
    if (this.args.enforceSteps && !schedule.isOnStep(Math.floor(time))) {
      return messages.offStep(schedule.hourStep, schedule.minuteStep);
    }
  }
}
