// Lets XSelect's scenarios run against XDropdownSelect: the same questions, put to its button and its rows.
import { run } from '@ember/runloop';

export const standInAround = (element) => element?.closest('.x-dropdown-select');

const buttonOf = (root) => root.querySelector('[role=combobox]');
const textOf = (element) => element.textContent.trim();
const isTicked = (row) => row.ariaSelected === 'true';
const isMultiple = (root) => root.querySelector('select').multiple;

function whileOpen(root, use) {
  run(() => buttonOf(root).click());
  const result = use([...root.querySelectorAll('[role=option]')]);
  if (buttonOf(root).ariaExpanded === 'true') run(() => buttonOf(root).click());
  return result;
}

export const standIn = {
  /** The placeholder has no row, and so is not among them. */
  labels: (root) => whileOpen(root, (rows) => rows.map(textOf)),

  /** What the closed button says. Opening the popup to look could mend it. */
  shown(root) {
    const text = textOf(buttonOf(root));
    return text ? text.split(', ') : [];
  },

  /** Only the rows can tell two equal labels apart. The closed button has to agree with them. */
  index(root) {
    const closed = textOf(buttonOf(root));
    return whileOpen(root, (rows) => {
      const ticked = rows.filter(isTicked).map(textOf).join(', ');
      if (closed !== ticked) throw new Error(`The button says "${closed}", the ticks "${ticked}".`);
      return rows.findIndex(isTicked);
    });
  },

  pick(root, choices) {
    whileOpen(root, (rows) => {
      const wanted = choices.map((choice) => {
        const row = rows.find((row, i) => choice === i || choice === textOf(row));
        if (!row) throw new Error(`No row ${choice} among ${rows.map(textOf)}`);
        return row;
      });
      const clicked = isMultiple(root)
        ? rows.filter((row) => wanted.includes(row) !== isTicked(row))
        : wanted;
      for (const row of clicked) run(() => row.click());
    });
  },
};
