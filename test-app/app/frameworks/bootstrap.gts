import { language } from '../language.ts';
import Recipe from './recipe.gts';
import { show } from './show.ts';

import type { Look } from './form.gts';

const popup = {
  dropdown: 'dropdown-menu d-flex position-fixed my-1 p-0',
  list: 'py-2',
  group: 'dropdown-header px-3 py-1',
  note: 'dropdown-item-text text-secondary',
  row: 'dropdown-item d-flex text-wrap',
};
const chip = {
  chip: 'badge text-bg-primary d-inline-flex align-items-center fs-6 fw-normal text-wrap py-0 ps-2 pe-0',
  label: 'py-1 pe-2',
  remove: 'border-0 bg-transparent text-reset p-0 lh-1',
  status: 'form-text',
};
const clear = 'btn btn-sm border-0 text-secondary me-4 fs-5 py-0';

const look: Look = {
  form: 'row row-cols-1 row-cols-md-3 g-4',
  select: 'form-select',
  textInput: 'form-control',
  field: {
    root: 'col',
    label: 'form-label',
    description: 'form-text',
    errors: 'invalid-feedback d-block',
  },
  button: {
    ...popup,
    root: 'd-grid',
    button: 'form-select',
    search: 'form-control w-auto m-2 mb-0',
    clear,
    error: 'invalid-feedback d-block',
  },
  filter: { input: 'form-control', list: 'form-select mt-2', status: 'form-text' },
  dropdown: {
    ...popup,
    root: 'd-grid',
    input: 'form-select',
    clear,
  },
  chips: { ...chip, chips: 'list-unstyled d-flex flex-wrap gap-1 mb-2', list: 'form-select' },
  chipDropdown: {
    ...popup,
    ...chip,
    box: 'form-select d-flex',
    input: 'border-0 p-0 bg-transparent',
  },
  time: { selects: 'd-flex align-items-center gap-2', hour: 'form-select', minute: 'form-select' },
  timeDropdown: { ...popup, input: 'form-select', error: 'invalid-feedback d-block' },
};

// Bootstrap has a build for each direction.
await language.restore();
await (language.direction
  ? import('bootstrap/dist/css/bootstrap.rtl.css')
  : import('bootstrap/dist/css/bootstrap.css'));
await import('./bootstrap.css');

show(
  <template>
    <main class="container-xxl py-4">
      <a href="./#/css-frameworks">Back to the manual</a>
      <h1 class="h3 my-3">With Bootstrap 5</h1>
      <Recipe @look={{look}} />
    </main>
  </template>,
);
