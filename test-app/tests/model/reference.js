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
  /** What an uncontrolled select holds after a pick. */
  own;
  /** The picks whose save or load has not ended, oldest first: `{ list, isShown }`. */
  inFlight = [];
  isLoading = false;
  calls = [];
  errorCount = 0;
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
    const values = this.uncontrolled
      ? (this.own ?? this.defaults)
      : (this.inFlight.findLast(({ isShown }) => isShown)?.list ??
        (this.isLoading ? [] : this.stored));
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

  /** Makes these rows win among equals, and returns their values. */
  keep(rows) {
    this.#clock++;
    for (const row of rows) row.pickedAt = this.#clock;
    return rows.map((row) => row.value);
  }

  userPicks(rows) {
    return this.report(this.keep(rows));
  }

  report(values) {
    this.calls.push(this.shape(values));
    const list = this.multiple ? values : values.slice(0, 1).filter((value) => value !== null);
    this.own = list;
    return list;
  }

  /** Whether two lists would submit the same. */
  areAlike(one, other) {
    const submitted = (list) =>
      [...new Set((this.multiple ? list : [list[0]]).map(domValue))].sort();
    return JSON.stringify(submitted(one)) === JSON.stringify(submitted(other));
  }

  /** The app's value has arrived. If it is new and no pick explains it, it wins. */
  appGives(list) {
    const isNew = !this.lastGiven || !this.areAlike(list, this.lastGiven);
    if (isNew && !this.inFlight.some((pick) => this.areAlike(pick.list, list))) this.hidePicks();
    this.stored = this.lastGiven = list;
    this.isLoading = false;
  }

  beginFlight(list) {
    const pick = { list, isShown: true };
    this.inFlight.push(pick);
    return pick;
  }

  /** A pick that the app now holds outdates those before it. */
  endFlight(pick, succeeded) {
    const position = this.inFlight.indexOf(pick);
    if (position < 0) return;

    if (succeeded && pick.isShown && !this.isLoading && this.areAlike(pick.list, this.stored)) {
      for (const earlier of this.inFlight.slice(0, position)) earlier.isShown = false;
    }
    this.inFlight.splice(position, 1);
  }

  hidePicks() {
    for (const pick of this.inFlight) pick.isShown = false;
  }
}
