import { render } from '@ember/test-helpers';

import { Form } from '../contract/harness.gjs';
import { pageState } from '../dropdown/page.gjs';
import { Subject } from './controls.gjs';

export const [OSLO, BERGEN, LUND, UPPSALA] = ['Oslo', 'Bergen', 'Lund', 'Uppsala'].map(
  (name, i) => ({ id: i + 1, name }),
);
export const TOWNS = { Norway: [OSLO, BERGEN], Sweden: [LUND, UPPSALA] };

/** Renders one kind of control in a form. Failures go to `state.errors`. */
export async function setup(kind, initial) {
  const errors = [];
  const onError = (error) => errors.push(error.name);
  const state = pageState({ value: null, debounce: 0, errors, onError, ...initial });
  await render(
    <template>
      <Form @state={{state}}><Subject @kind={{kind}} @state={{state}} /></Form>
    </template>,
  );
  return state;
}

/** A value in the shape that a kind of control takes. */
export const valueFor = (kind, one) => (kind.isMany ? [one] : one);
