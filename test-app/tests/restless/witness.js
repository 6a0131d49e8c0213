// What the user has meant and typed, and the checks that follow from it. It imports nothing of the addon.
import { submitted } from '../helpers/index.js';
import { PEOPLE, personOf } from './page.gjs';
import {
  activeRow,
  chips,
  find,
  hasFocus,
  idOf,
  input,
  searchBox,
  shownText,
  view,
  visibleRows,
  withInserted,
} from './screen.js';

/** The id for emptying the value. */
export const NOTHING = 'nothing';

const plain = (text) => text.trim().replace(/\s+/g, ' ').toLowerCase();

/** Enough for the few times that the walk types, and for what deleting makes of them. */
function timeIn(text) {
  const [, hour, minute = '0'] =
    /^(\d\d?)\s*[:\s]\s*(\d\d?)?(?:[:\s]+\d\d)?$/.exec(text) ??
    /^(\d\d?)(\d\d)$/.exec(text) ??
    /^(\d\d?)$/.exec(text) ??
    [];
  return hour && `${String(hour % 24).padStart(2, '0')}:${minute.padStart(2, '0')}`;
}

export class Witness {
  faults = [];
  changeCount = 0;
  /** What stands in the input in place of the label. */
  typed;
  /** What should stand in a picker's search box. */
  query = '';
  /** The label that the user has put the caret in. */
  caretIn;
  /** The row that keys last moved to, since any typing. */
  keysRow;
  /** The ids that the user has asked to add or remove, by gestures that may still be under way. */
  #meant = new Set();
  /** Text that the user has handed over, and that may come back. */
  #handedOver = new Set();
  /** Typed text that was taken for the label, as it looked the same. */
  #likeLabel;
  /** The rows that have been seen as active since the popup opened. */
  #seenActive = new Set();
  /** The values that there have been since then. */
  #seenChosen = new Set();

  constructor(app) {
    this.app = app;
  }

  means(...ids) {
    for (const id of ids) this.#meant.add(id);
  }

  /** Call this before a gesture that ends the typed text. */
  endsText({ mayCreate }, typed = this.typed ?? this.#likeLabel) {
    const { mode } = this.app;
    if (typed === undefined) return;

    const text = typed.trim();
    this.#handedOver.add(text);
    if (!text) return mode.isMany || this.means(NOTHING);
    if (mode.isTime) return this.means(timeIn(text));

    const isNamed = ({ name, code = name }) => [name, code].map(plain).includes(plain(text));
    const named = [...PEOPLE, ...this.app.chosen].filter(isNamed).map(({ id }) => id);
    const active = activeRow() && idOf(activeRow());
    const isAnswered = this.app.isIdle;

    this.means(...(named.includes(active) && isAnswered ? [active] : named));
    if (mayCreate && named.length === 0) this.means(`new ${text}`);
  }

  /** Call this before text is typed or pasted. */
  inserts(text) {
    const isLabel = this.typed === undefined && this.caretIn !== input().value;
    const isWhole = isLabel || withInserted('') === '';
    // A space in place of a label only opens, and in an empty input it is no text either.
    if (text === ' ' && isWhole && (this.typed === undefined || !input().value)) return;

    this.keysRow = undefined;
    this.typed = isLabel ? text : withInserted(text);
  }

  /** Call this before Enter. The user may have scrolled the active row out of sight. */
  takesActiveRow() {
    this.means(...(activeRow() ? [idOf(activeRow())] : this.#seenActive));
  }

  /** Call this before Tab. */
  takesKeysRow() {
    if (!this.app.mode.isMany) this.means(this.keysRow);
  }

  /** Compares the popup with how it was before the same items came in another order. */
  checkFollowed(before) {
    const now = view();
    if (before.active && now.active !== before.active) {
      this.faults.push(`The active row went from ${before.active} to ${now.active}`);
    }

    const isStill = ([id, top]) => Math.abs(now.tops.get(id) - top) <= 2;
    const list = find('.x-dropdown__list');
    const isAtAnEnd =
      !before.scrollTop ||
      !now.scrollTop ||
      now.scrollTop >= list.scrollHeight - list.clientHeight - 1;
    if (!isAtAnEnd && ![...before.tops].some(isStill)) {
      this.faults.push(`The view went from [${[...before.tops]}] to [${[...now.tops]}]`);
    }
  }

  /** Call this after a reset, which ends whatever the user had begun. */
  checkReset() {
    const { ids, defaultIds } = this.app;
    if (String(ids) !== String(defaultIds)) this.faults.push(`A reset left the value at [${ids}]`);
    if (find('.x-dropdown')) this.faults.push('A reset left the popup open');
    if (find('[data-pending], [data-refused]')) this.faults.push('A reset left an entry');

    this.app.forgetHungCreations();
    this.typed = this.caretIn = this.#likeLabel = undefined;
    this.#meant.clear();
    this.#handedOver.clear();
  }

  onChange = (before, after, event) => {
    if (event.type === 'reset') return;

    const added = after.filter((id) => !before.includes(id));
    const removed = before.filter((id) => !after.includes(id));
    const changed = this.app.mode.isMany ? [...added, ...removed] : added;
    const isMeant = (id) =>
      this.#meant.has(id) || (removed.includes(id) && this.#meant.has(NOTHING));

    this.changeCount++;
    if (added.some((id) => personOf(id)?.disabled)) {
      this.faults.push(`The value went from [${before}] to [${after}], which is disabled`);
    }
    if (after.length === 0 && changed.length === 0) changed.push(NOTHING);
    if (!changed.every(isMeant)) {
      this.faults.push(
        `The value went from [${before}] to [${after}], but the user meant [${[...this.#meant]}]`,
      );
    }
  };

  /** @param mayEndText whether the last step could make typed text give way */
  check(mayEndText) {
    const isAtRest = this.app.isIdle;
    this.#checkText(mayEndText || this.#handedOver.size > 0);
    this.#checkPopup();
    this.#checkRows();
    if (!isAtRest) return;

    if (!hasFocus()) this.#likeLabel = undefined;
    this.#meant.clear();
    this.#handedOver = new Set(chips('[data-refused]'));
    this.#checkAgreement();
  }

  #checkPopup() {
    const isOpen = !!find('.x-dropdown');
    if (!isOpen) this.#seenActive.clear();
    if (!isOpen) this.#seenChosen.clear();
    if (!isOpen) this.keysRow = undefined;
    for (const id of this.app.ids) this.#seenChosen.add(id);
    if (activeRow()) this.#seenActive.add(idOf(activeRow()));

    if (isOpen && (!hasFocus() || this.app.isLocked)) {
      this.faults.push('The popup is open without the user');
    }
    if (!isOpen) this.query = '';
    if (this.app.mode.isPicker && isOpen && searchBox()?.value !== this.query) {
      this.faults.push(`The search box holds "${searchBox()?.value}", not "${this.query}"`);
    }
    if (String(isOpen) !== input().ariaExpanded) this.faults.push('aria-expanded is wrong');
  }

  #checkRows() {
    const { mode, isLoading } = this.app;
    if (mode.isPicker && !mode.hasServer && !isLoading && searchBox() && !this.query.trim()) {
      const count = Number(visibleRows()[0]?.ariaSetSize);
      if (count !== PEOPLE.length) this.faults.push(`With no query, ${count} rows are listed`);
    }

    for (const row of visibleRows()) {
      const { id, team, disabled = false } = personOf(idOf(row)) ?? {};
      // A popup opens at the value, and lists one that the answer lacks above the groups.
      if (!id || this.#seenChosen.has(id)) continue;

      const group = row.closest('.x-dropdown__list [role=group]')?.ariaLabel;
      if (group !== team) this.faults.push(`${id} is listed under "${group}"`);
      if (disabled !== (row.ariaDisabled === 'true')) {
        this.faults.push(`${id} has aria-disabled="${row.ariaDisabled}"`);
      }
      if (disabled && row === activeRow()) this.faults.push(`${id} is disabled, and active`);
    }
  }

  #checkText(mayEnd) {
    const { app } = this;
    const value = shownText();
    const isOpenSummary = app.mode.isMany && !app.mode.isButton && !!find('.x-dropdown');
    const labels = app.isLoading ? [app.label, ''] : [isOpenSummary ? '' : app.label];

    if (this.#likeLabel !== value) this.#likeLabel = undefined;
    if (this.caretIn !== value || !hasFocus()) this.caretIn = undefined;
    // A locked time keeps the text out of sight.
    if (app.mode.isTime && app.isLocked) {
      if (value !== app.label) this.faults.push(`A locked time shows "${value}"`);
    } else if (labels.includes(value) && (this.typed === undefined || mayEnd)) {
      // Typed text that equals the label could be either, and then the selection tells.
      if (value === this.typed) this.caretIn = this.#likeLabel = value;
      this.typed = undefined;
    } else if (this.typed === undefined && value === this.#likeLabel) {
      [this.typed, this.#likeLabel] = [value, undefined];
    } else if (app.mode.isChips && !this.typed && this.#handedOver.has(value)) {
      this.typed = value;
    } else if (value !== this.typed) {
      this.faults.push(`The input shows "${value}": typed "${this.typed}", label "${app.label}"`);
    }
  }

  #checkAgreement() {
    const { app } = this;
    const expect = (what, actual, expected) => {
      if (String(actual) !== String(expected)) {
        this.faults.push(`${what} [${actual}], not [${expected}]`);
      }
    };

    expect('The form has', submitted().filter(Boolean), app.submittedIds);
    expect('Still pending are', chips('[data-pending]'), []);
    if (app.mode.isChips) {
      expect(
        'The chips are',
        chips(':not([data-refused])'),
        app.chosen.map(({ name }) => name),
      );
    }

    // Text that is left behind must stop a submit, or the screen and the form would disagree.
    const isLeft =
      this.typed && !hasFocus() && !app.isLocked && !app.mode.isChips && !app.mode.isTime;
    if (isLeft && input().validity.valid) {
      this.faults.push(`"${this.typed}" was left in a valid input`);
    }
  }
}
