import { cached } from '@glimmer/tracking';

import { Combobox } from '../dropdown/combobox.ts';
import { itemsOf, listItems, type Item } from '../values/items.ts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { DAY, type Time } from './clock.ts';

import type { DropdownArgs, Rows, Source } from '../dropdown/source.ts';
import type { LabelPart } from '../search/text.ts';
import type { Schedule } from './schedule.ts';
import type { TimeContext, TypedTime } from './typed-time.ts';

function now(): Time {
  const date = new Date();
  return date.getHours() * 60 + date.getMinutes();
}

/** An XTimeSelect under `@dropdown`. Typing scrolls its list, and never shortens it. */
export class TimeCombobox implements Source, Rows {
  readonly rows: Rows = this;
  readonly combobox: Combobox;

  constructor(
    private readonly context: TimeContext & { schedule: Schedule; args: DropdownArgs },
    private readonly typed: TypedTime,
  ) {
    this.combobox = new Combobox(context.args, this);
  }

  @cached
  get items(): Item[] {
    const { schedule, labels, time } = this.context;
    const optionLabel = (one: Time) => labels.text(one);
    return itemsOf(listItems(schedule.times(time), { optionLabel }, SELECT_LIMITS));
  }

  get startIndex(): number {
    const target = this.typed.time ?? this.context.time ?? now();
    const distances = this.items
      .map(({ value }) => Math.abs((value as Time) - target))
      .map((apart) => Math.min(apart, DAY - apart));
    return distances.indexOf(Math.min(...distances));
  }

  get status(): string {
    return this.context.messages.count(this.items.length);
  }

  get text(): string {
    return this.typed.text;
  }

  get isEdited(): boolean {
    return this.typed.reminder !== undefined;
  }

  canPick = (): boolean => true;

  isChosen = ({ value }: Item): boolean => value === this.context.time;

  partsOf = ({ label }: Item): LabelPart[] => [{ text: label, isMatch: false }];

  type(text: string): void {
    this.typed.type(text);
  }

  pick(item: Item, event: Event): void {
    this.typed.discard();
    if (!this.isChosen(item)) this.context.report(item.value as Time, event);
  }

  enter(event: Event): boolean {
    const { isEdited } = this;
    this.typed.take(event);
    return isEdited;
  }

  restore(): void {
    this.typed.discard();
  }

  settle(event: Event): void {
    this.typed.take(event);
  }
}
