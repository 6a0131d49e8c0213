// Lets XSelect's scenarios run against XDropdownSelect: the same questions, put to its face and its rows.
import { run } from '@ember/runloop';
import QUnit from 'qunit';

/** Each needs the native element, or meets a difference that docs/dropdown-select.md names. */
const NATIVE_ONLY = [
  /^a selection that moves with no event/,
  /^XSelect against a model/,
  // They read or write the <option> elements, or fire a select's events.
  /^an unmatched value shows the placeholder/,
  /^@allowEmpty gives a blank option/,
  /^multiple applies the same rule/,
  /^DOM values/,
  /^options may be empty/,
  /^the plain attribute does/,
  /^the placeholder is never a member/,
  /^autofill/,
  /^a poll (writes|leaves)/,
  /^a pick (is reported though|made before)/,
  /so Down twice goes two on$/,
  // The handler receives the click, not a `change`.
  /^shows the value, follows it/,
  // Each toggle is a change, and values come in the order chosen.
  /^reports a new array in page order/,
  /^members without an option are dropped/,
  /^an async has-many/,
  // The form is right after the next render.
  /^uncontrolled: a reset returns to @defaultValue at once/,
];

const isRunBefore = QUnit.config.testFilter ?? (() => true);
QUnit.config.testFilter = (test) =>
  isRunBefore(test) &&
  !(
    test.module.includes('as XDropdownSelect') &&
    NATIVE_ONLY.some((name) => name.test(test.module) || name.test(test.testName))
  );

export const standInAround = (element) => element?.closest('.x-dropdown-select');

const buttonOf = (root) => root.querySelector('[role=combobox]');
const textOf = (element) => element.textContent.trim();

/** XSelect's placeholder is an option, and so counts among its labels and positions. */
const placeholdersIn = (root) =>
  [buttonOf(root).dataset.placeholder].filter((text) => text !== undefined);

function whileOpen(root, use) {
  run(() => buttonOf(root).click());
  const result = use([...root.querySelectorAll('[role=option]')]);
  if (buttonOf(root).ariaExpanded === 'true') run(() => buttonOf(root).click());
  return result;
}

export const standIn = {
  labels: (root) => [...placeholdersIn(root), ...whileOpen(root, (rows) => rows.map(textOf))],

  /** In page order. */
  shown(root) {
    const face = textOf(buttonOf(root));
    if (!face) return placeholdersIn(root);

    const shown = face.split(', ');
    return shown.length > 1 ? standIn.labels(root).filter((label) => shown.includes(label)) : shown;
  },

  index(root) {
    const index = whileOpen(root, (rows) => rows.findIndex((row) => row.ariaSelected === 'true'));
    return index + placeholdersIn(root).length;
  },

  pick(root, choices) {
    const first = placeholdersIn(root).length;
    if (first && choices[0] === 0) return root.querySelector('.x-dropdown-select__clear').click();

    whileOpen(root, (rows) => {
      const isWanted = (row, i) => choices.includes(i + first) || choices.includes(textOf(row));
      const isMultiple = root.querySelector('select').multiple;
      const clicked = rows.filter(
        (row, i) => isWanted(row, i) !== (isMultiple && row.ariaSelected === 'true'),
      );
      for (const row of isMultiple ? clicked : clicked.slice(0, 1)) run(() => row.click());
    });
  },
};
