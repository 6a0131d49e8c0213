import { find, findAll, render } from '@ember/test-helpers';
import { XFilterSelect } from 'ember-native-select';
import styles from 'ember-native-select/styles.css?inline';

import { Form } from '../contract/harness.gjs';
import { createState } from '../helpers/index.js';

export const FRUITS = [
  'Apple',
  'Apricot',
  { name: 'Banana', disabled: true },
  'Cherry',
  'Pineapple',
];

export const isOpen = () => !!find('.x-dropdown');
export const rows = () =>
  findAll('.x-dropdown__row').map((row) => row.firstElementChild.textContent);
export const row = (label) => find(`[data-label="${label}"]`);
export const text = () => find('input').value;

/** What assistive technology is pointed at. */
export const active = () =>
  document.getElementById(
    (find('.x-dropdown .x-dropdown__search') ?? find('[role=combobox]')).getAttribute(
      'aria-activedescendant',
    ),
  )?.textContent;

export function isInView(element) {
  const [own, list] = [element, element.closest('.x-dropdown__list')].map((one) =>
    one.getBoundingClientRect(),
  );
  return own.top >= list.top - 1.5 && own.bottom <= list.bottom + 1.5;
}

/** Adds styles.css to a document or a shadow root, and returns what removes it. */
export function addStyles(parent = document.head, more = '') {
  const sheet = Object.assign(document.createElement('style'), { textContent: styles + more });
  parent.append(sheet);
  return () => sheet.remove();
}

export const pageState = (initial) => createState({ heard: [], sent: [], toggles: [], ...initial });

export async function setupFilter(initial) {
  const state = pageState({ options: FRUITS, value: null, ...initial });
  const onToggle = (open) => state.toggles.push(open);
  await render(
    <template>
      <Form @state={{state}}>
        <XFilterSelect
          @dropdown={{true}}
          @options={{state.options}}
          @value={{state.value}}
          @onChange={{state.save}}
          @onToggle={{onToggle}}
          @onError={{state.onError}}
          @multiple={{state.multiple}}
          @allowEmpty={{state.allowEmpty}}
          @onCreate={{state.onCreate}}
          @groupBy={{state.groupBy}}
          @search={{state.search}}
          @searchMore={{state.search}}
          @debounce={{0}}
          @minLength={{state.minLength}}
          @disabled={{state.disabled}}
          @by={{state.by}}
          @name="field"
          aria-label="Fruit"
        />
      </Form>
    </template>,
  );
  find('input').focus();
  return state;
}

/** The point of a control's arrow, under styles.css. */
export function arrowOf(box = find('.x-chip-select__box') ?? find('input')) {
  const { right, top, height } = box.getBoundingClientRect();
  return [right - 18, top + height / 2];
}

const WHOLE_WINDOW = `#qunit-fixture, #ember-testing-container, #ember-testing-container #ember-testing {
  all: unset !important; display: block !important;
}
#ember-testing-container#ember-testing-container {
  position: fixed !important; inset: 0 !important; z-index: 9999 !important;
  padding: 20px !important; background: white !important;
}`;

/** Gives each test the whole window, unscaled, with styles.css. */
export function setupStyledWindow(hooks) {
  let removeStyles;
  hooks.beforeEach(() => (removeStyles = addStyles(document.head, WHOLE_WINDOW)));
  hooks.afterEach(() => removeStyles());
}
