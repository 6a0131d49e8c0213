import './tailwind.css';

import Recipe from './recipe.gts';
import { show } from './show.ts';

import type { Look } from './form.gts';

const box =
  'min-h-10 w-full rounded-lg border border-gray-300 bg-white ps-3 py-1.5 text-sm text-gray-900 shadow-xs outline-indigo-600 -outline-offset-1 focus-within:outline-2 aria-invalid:border-red-600';
const select = `${box} chevron items-center`;
const help = 'mt-1.5 text-sm text-gray-600 empty:mt-0';
const error = 'mt-1.5 text-sm text-red-700 empty:mt-0';

const popup = {
  dropdown: 'rounded-lg border-gray-200 bg-white text-sm text-gray-900 shadow-lg',
  list: 'p-1',
  row: 'rounded-md px-2 py-2 aria-selected:font-semibold data-active:bg-indigo-600 data-active:text-white',
};
const chip = {
  chip: 'inline-flex items-center gap-1 rounded-md bg-indigo-50 px-2 py-0.5 text-sm font-medium text-indigo-700 data-refused:bg-red-50 data-refused:text-red-700',
  remove: 'cursor-pointer px-0.5',
  status: help,
};

const look: Look = {
  form: 'grid gap-6 md:grid-cols-3',
  select,
  textInput: box,
  field: {
    root: 'min-w-0',
    label: 'mb-1.5 block text-sm font-medium text-gray-900',
    description: help,
    errors: error,
  },
  button: { ...popup, root: 'grid', button: select, error },
  filter: { input: box, list: `${box} mt-2`, status: help },
  dropdown: {
    ...popup,
    root: 'grid',
    input: select,
    clear: 'me-6 size-8 cursor-pointer text-gray-600',
    note: 'px-3 py-2 text-gray-600',
  },
  chips: { ...chip, chips: 'mb-2 flex flex-wrap gap-1', list: select },
  chipDropdown: {
    ...popup,
    ...chip,
    box: `${select} has-aria-invalid:border-red-600`,
    input: 'outline-hidden',
    note: 'px-3 py-2 text-gray-600',
  },
  time: { selects: 'flex items-center gap-2', hour: select, minute: select },
  timeDropdown: { ...popup, input: select, error },
};

show(
  <template>
    <main class="mx-auto max-w-5xl p-6">
      <a href="./" class="text-sm text-indigo-700 underline">Back to the gallery</a>
      <h1 class="my-4 text-2xl font-semibold text-gray-900">With Tailwind 4</h1>
      <Recipe @look={{look}} />
    </main>
  </template>,
);
