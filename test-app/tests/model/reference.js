// What a select should do, written apart from the addon and importing nothing of it.

export const VALUES = [
  null,
  '',
  0,
  false,
  7,
  '7',
  'a',
  { id: 'p', name: 'P' },
  { id: 'q', name: 'Q' },
];

const isObject = (value) => typeof value === 'object' && value !== null;
const identity = (value) => (isObject(value) ? value.id : (value ?? null));
export const domValue = (value) => String(identity(value) ?? '');

/** Rows are `{ value, pickedAt }`, one for each option in page order. */
function rowsShowing(value, rows) {
  const exact = rows.filter((row) => identity(row.value) === identity(value));
  const candidates = exact.length
    ? exact
    : rows.filter((row) => domValue(row.value) === domValue(value));
  const latest = Math.max(0, ...candidates.map((row) => row.pickedAt));
  return latest ? candidates.filter((row) => row.pickedAt === latest) : candidates.slice(0, 1);
}

export class Reference {
  rows = [];
  multiple = false;
  disabled = [];
  /** The app's own value, as a list in either mode. */
  stored = [];
  /** A pick that is shown in place of the app's value. */
  pick;
  isLoading = false;
  calls = [];
  #clock = 0;

  constructor({ uncontrolled, hasDefault, hasPlaceholder, defaults }) {
    Object.assign(this, { uncontrolled, hasDefault, defaults: hasDefault ? defaults : [] });
    this.placeholder = hasPlaceholder ? [{ value: null, pickedAt: 0 }] : [];
  }

  /** A list in the shape that the current mode takes and reports. */
  shape(values) {
    return this.multiple ? values : (values[0] ?? null);
  }

  get shownRows() {
    const values =
      this.pick ?? (this.uncontrolled ? this.defaults : this.isLoading ? [] : this.stored);
    if (this.multiple) {
      const matched = values.flatMap((value) => rowsShowing(value, this.rows));
      return this.rows.filter((row) => matched.includes(row));
    }
    return [
      ...rowsShowing(values[0], [...this.placeholder, ...this.rows]),
      ...this.placeholder,
    ].slice(0, 1);
  }

  positionOf(row) {
    return [...this.placeholder, ...this.rows].indexOf(row);
  }

  isEnabled(row) {
    return this.rows.includes(row) && !(row.value !== null && this.disabled.includes(row.value));
  }

  userPicks(rows) {
    this.#clock++;
    for (const row of rows) row.pickedAt = this.#clock;
    return this.report(rows.map((row) => row.value));
  }

  report(values) {
    this.calls.push(this.shape(values));
    const list = this.multiple ? values : values.slice(0, 1).filter((value) => value !== null);
    this.pick = this.uncontrolled ? list : undefined;
    return list;
  }
}
