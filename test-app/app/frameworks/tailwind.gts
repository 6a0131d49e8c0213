import './tailwind.css';

import Recipe from './recipe.gts';
import { show } from './show.ts';

import type { Look } from './form.gts';

const box =
  'min-h-10 w-full rounded-lg border border-gray-300 bg-white ps-3 py-1.5 text-sm text-gray-900 shadow-xs outline-indigo-600 -outline-offset-1 focus-within:outline-2 placeholder:text-gray-500 disabled:bg-gray-100 disabled:text-gray-500 aria-busy:bg-indigo-50 aria-invalid:border-red-600 aria-readonly:border-dashed data-blank:text-gray-500 [[readonly]]:border-dashed pointer-coarse:min-h-11 pointer-coarse:text-base';
const select = `${box} chevron items-center`;
/** Clear lies between the text and the arrow. */
const clearable = `${select} [&:has(~button)]:pe-15!`;
const clear = 'me-7 size-8 cursor-pointer text-gray-600';
const help = 'mt-1.5 text-sm text-gray-600 empty:mt-0';
const error = 'mt-1.5 text-sm text-red-700 empty:mt-0';

const popup = {
  dropdown: 'rounded-lg border-gray-200 bg-white text-sm text-gray-900 shadow-lg',
  list: 'p-1',
  group: 'px-2 pt-2 pb-1 text-xs font-semibold text-gray-600',
  note: 'px-3 py-2 text-gray-600',
  row: 'rounded-md px-2 py-2 data-active:bg-indigo-600 data-active:text-white data-active:shadow-none',
};
const chip = {
  chip: 'inline-flex items-center rounded-md bg-indigo-50 text-sm font-medium text-indigo-700 in-data-disabled:bg-gray-200 in-data-disabled:text-gray-600 data-refused:bg-red-50 data-refused:text-red-700',
  label: 'px-2 py-0.5',
  remove: '-ms-2 size-6 shrink-0 cursor-pointer',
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
  button: {
    ...popup,
    root: 'grid',
    button: clearable,
    search: 'm-0 border-b border-gray-200 px-3 py-2 outline-hidden focus:border-indigo-600',
    clear,
    error,
  },
  filter: { input: box, list: `${box} mt-2`, status: help },
  dropdown: {
    ...popup,
    root: 'grid',
    input: clearable,
    clear,
  },
  chips: { ...chip, chips: 'mb-2 flex flex-wrap gap-1', list: select },
  chipDropdown: {
    ...popup,
    ...chip,
    box: `${select} in-aria-busy:bg-indigo-50 has-aria-invalid:border-red-600 has-[input:disabled]:bg-gray-100 has-[[readonly]]:border-dashed`,
    input: 'outline-hidden placeholder:text-gray-500',
  },
  time: { selects: 'flex items-center gap-2', hour: select, minute: select },
  timeDropdown: { ...popup, input: select, error },
};

show(
  <template>
    <main class="mx-auto max-w-7xl p-6">
      <a href="./#/css-frameworks" class="text-sm text-indigo-700 underline">Back to the manual</a>
      <h1 class="my-4 text-2xl font-semibold text-gray-900">With Tailwind 4</h1>
      <Recipe @look={{look}} />
    </main>
  </template>,
);
