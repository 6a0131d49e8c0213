import { click, fillIn, settled, triggerEvent } from '@ember/test-helpers';

import { scrollTo } from '../dom/geometry.ts';
import { popups } from '../popup/popup.ts';
import { spokenText } from '../speech/spoken-text.ts';
import {
  collapse,
  findChoice,
  isText,
  matching,
  otherLabels,
  timeIn,
  type Choice,
  type Naming,
} from './choice.ts';
import { comboboxOf, inputOf, isA, isPicker } from './find-control.ts';

import type { OpenList } from '../popup/open-list.ts';
import type { Item } from '../values/items.ts';

/** A rendered row of an open dropdown. */
interface Row {
  element: HTMLElement;
  index: number;
  item: Item;
  isCreateRow: boolean;
}

const listOf = (dropdown: Element): OpenList | undefined => popups.get(dropdown)?.list;

export function rowsOf(dropdown: Element): Row[] {
  const list = listOf(dropdown);
  if (!list) return [];

  const { createRow } = popups.get(dropdown)!.owner.rows;
  return list.elements.indexes.map((index) => {
    const item = list.items()[index]!;
    return { element: list.elements.at(index)!, index, item, isCreateRow: item === createRow };
  });
}

/** A row's text without its icons, as a screen reader says it. */
export const spokenLabelOf = ({ element }: Row): string => spokenText(element.firstElementChild!);

/** What a row shows, and the label of its item, which a block may not show. */
function labelsOf(row: Row): string[] {
  const content = row.element.firstElementChild!;
  return [
    collapse(content.textContent),
    spokenLabelOf(row),
    ...otherLabels(content, row.item.labelIfAny),
  ];
}

const namingOf = (rows: Row[]): Naming<Row> => ({
  labelsOf,
  at: (index) => rows.find((row) => row.index === index),
  isDisabled: ({ element }) => element.ariaDisabled === 'true',
});

function isRendered(dropdown: Element, choice: Choice): boolean {
  const rows = rowsOf(dropdown);
  return matching(choice, rows, namingOf(rows)).length > 0;
}

export async function openPopup(dropdown: Element, helper = 'selectOption'): Promise<void> {
  const combobox = comboboxOf(dropdown);
  const isReadOnly = combobox.matches('[readonly], [aria-readonly=true]');
  if (isReadOnly || combobox.matches(':disabled')) {
    throw new Error(`${helper}: the control is ${isReadOnly ? 'read-only' : 'disabled'}.`);
  }
  if (!listOf(dropdown)) await click(combobox);
}

/** Leaves the popup, and does not press Escape: an app may take that for "cancel my changes". */
export async function closePopup(dropdown: Element): Promise<void> {
  popups.get(dropdown)?.dismiss('leave');
  await settled();
}

/** Shows the rows that there are without a query. A picker stays open, as an app may act on each closing. */
async function endQuery(dropdown: Element): Promise<void> {
  if (isPicker(dropdown) && listOf(dropdown)) return fillIn(inputOf(dropdown)!, '');

  await closePopup(dropdown);
  await openPopup(dropdown);
}

/** Goes straight to the item that a choice names. Failing that it renders every row, page by page. */
async function bringIntoView(dropdown: Element, choice: Choice): Promise<Row[]> {
  const list = listOf(dropdown);
  const items = list?.items() ?? [];
  const [named] = matching(choice, items, {
    labelsOf: (item) => [collapse(item.labelIfAny)],
    at: (index) => items[index],
  });
  if (named) list!.cursor.moveTo(items.indexOf(named));
  await settled();

  let count = 0;
  while (list && count < list.items().length && !isRendered(dropdown, choice)) {
    count = list.items().length;
    list.window.fitOnScreen(count);
    await settled();
    scrollTo(list.elements.list, list.elements.list.scrollHeight);
    await triggerEvent(list.elements.list, 'scroll');
  }
  return rowsOf(dropdown);
}

/** Searches for a label. If that finds none, gives the rows that there are without a search. */
async function searchIn(dropdown: Element, label: string): Promise<Row[]> {
  await fillIn(inputOf(dropdown)!, String(label));
  if (isRendered(dropdown, label)) return rowsOf(dropdown);

  const found = rowsOf(dropdown).filter(({ isCreateRow }) => !isCreateRow);
  if (found.length === 0) await endQuery(dropdown);

  const rows = found.length > 0 ? found : rowsOf(dropdown);
  // The row may be there without a query, where its label is not the text that it shows.
  if (!isRendered(dropdown, label)) await closePopup(dropdown);
  return rows;
}

/** In a list of times, "14:30" names its row, however the locale writes that. */
function rowOfTime(dropdown: Element, choice: Choice, helper: string): Choice | undefined {
  const rows = popups.get(dropdown)?.owner.rows;
  const time = timeIn(choice);
  if (!time || !rows || !isA(dropdown, 'time')) return undefined;

  const index = rows.items.findIndex((item) => rows.reportedFor!(item) === time);
  if (index < 0) throw new Error(`${helper}: the time ${time} is not offered.`);
  return { index };
}

/** Opens the dropdown, and searches or scrolls if the row is not among those rendered. */
export async function findRow(
  dropdown: Element,
  named: Choice,
  helper = 'selectOption',
): Promise<Row> {
  await openPopup(dropdown, helper);
  const choice = rowOfTime(dropdown, named, helper) ?? named;
  let rows = rowsOf(dropdown);
  if (!isRendered(dropdown, choice)) {
    const canSearch = inputOf(dropdown) && isText(choice);
    rows = await (canSearch ? searchIn(dropdown, choice) : bringIntoView(dropdown, choice));
  }
  return findChoice(helper, 'option', choice, rows, namingOf(rows));
}

/** Finds the row that would create a value of the query, if there is one. */
export async function findCreateRow(dropdown: Element): Promise<Row | undefined> {
  const { createRow } = popups.get(dropdown)?.owner.rows ?? {};
  const index = createRow ? (listOf(dropdown)?.items().indexOf(createRow) ?? -1) : -1;
  return index < 0 ? undefined : findRow(dropdown, { index }, 'createOption');
}

/** Finds the row of a chosen value, which may have no label to search for. */
export async function findChosenRow(dropdown: Element, domValue: string): Promise<Row> {
  const indexOf = () =>
    listOf(dropdown)
      ?.items()
      .findIndex((item) => item.domValue === domValue) ?? -1;

  await openPopup(dropdown);
  if (indexOf() < 0) await endQuery(dropdown);
  return findRow(dropdown, { index: indexOf() });
}
