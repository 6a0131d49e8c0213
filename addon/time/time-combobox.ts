import { isDevelopingApp, macroCondition } from '@embroider/macros';
import { cached } from '@glimmer/tracking';

import { Combobox, type ComboboxRules } from '../combobox/combobox.ts';
import { itemsOf, listItems, type Item } from '../values/items.ts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { isEmptyValue } from '../values/unlisted.ts';
import { checkTime } from './assertions.ts';
import { DAY, fromValue, toValue, type Time } from './clock.ts';

import type { OpenList } from '../popup/open-list.ts';
import type { Rows } from '../popup/rows.ts';
import type { Announcement } from '../speech/announcements.ts';
import type { TimeModel } from './time-model.ts';

function now(): Time {
  const date = new Date();
  return date.getHours() * 60 + date.getMinutes();
}

/** The combobox of an XTimeSelect, with its schedule as the rows. Typing scrolls them. */
export class TimeCombobox implements ComboboxRules, Rows {
  readonly rows: Rows = this;
  readonly combobox: Combobox;

  constructor(
    view: object,
    private readonly model: TimeModel,
  ) {
    this.combobox = new Combobox(view, model, this);
  }

  @cached
  get items(): Item[] {
    const { schedule, labels, time } = this.model;
    const optionLabel = (one: Time) => labels.text(one);
    return itemsOf(listItems(schedule.times(time), { optionLabel }, SELECT_LIMITS));
  }

  get startItem(): Item | undefined {
    const target = this.model.reading.time ?? this.model.time ?? now();
    const distances = this.items
      .map(({ value }) => Math.abs((value as Time) - target))
      .map((apart) => Math.min(apart, DAY - apart));
    return this.items[distances.indexOf(Math.min(...distances))];
  }

  get mayStartElsewhere(): boolean {
    return this.model.state.isLoading;
  }

  get statusMessage(): string | undefined {
    return this.items.length === 0 ? this.model.messages.noOptions : undefined;
  }

  listLabel(): string {
    return this.model.messages.timeList;
  }

  text(): string {
    return this.model.text;
  }

  canPick = (): boolean => true;

  isChosen = ({ value }: Item): boolean => value === this.model.time;

  onPick(item: Item, event: Event): void {
    this.model.pick(item.value as Time, event);
  }

  reportedFor({ value }: Item): string {
    return toValue(value as Time);
  }

  onSelect([value]: readonly unknown[], event: Event): void {
    if (macroCondition(isDevelopingApp())) checkTime(this.model, 'popup.select', value);
    const time = fromValue(value);
    if (time !== undefined || isEmptyValue(value)) this.model.pick(time, event);
  }

  /** Typing does not shorten the list, and Enter takes the text, not a row. */
  listAnnouncement({ cursor }: OpenList): Announcement {
    const { draft, labels, messages, reading } = this.model;
    const typed =
      reading.time === undefined || reading.validationMessage
        ? undefined
        : labels.text(reading.time);
    const count = this.statusMessage ?? messages.timeCount(this.items.length);
    const words = draft.is('untouched') ? count : typed;
    return { cause: draft.text, words: !cursor.hasMovedByKeys && words, isGuidance: true };
  }

  enterText(event: Event): boolean {
    const isTyped = !this.model.draft.is('untouched');
    if (isTyped) this.combobox.popup.closeOnSelect(() => this.model.leave(event));
    return isTyped;
  }
}
