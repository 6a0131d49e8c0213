// The commonest form there is, with a real mouse and real keys.
import { find, render, settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { Form } from '../contract/harness.gjs';
import { pageState } from '../dropdown/page.gjs';
import { createState, deferred } from '../helpers/index.js';
import { clickOn, press, realTest } from '../helpers/user.js';
import { KINDS, mainOf, shownBy, Subject } from './controls.gjs';
import { TOWNS } from './page.gjs';

/** The keys that pick the first town, from the control's main part. */
function keysFor({ hasPopup, searches, isMany, multiple }) {
  if (hasPopup) return ['ArrowDown', 'Enter', ...(multiple ? ['Escape'] : [])];
  if (searches || (isMany && !multiple)) return ['ArrowDown', 'Enter'];
  // In WebKit, Down in a list box goes on from the position of the last pick.
  return [multiple ? 'Home' : 'ArrowDown'];
}

for (const [name, kind] of Object.entries(KINDS)) {
  module(`what is chosen, with real input: ${name}`, function (hooks) {
    setupRenderingTest(hooks);

    for (const [how, initial] of Object.entries({
      uncontrolled: { uncontrolled: true },
      'being saved': { value: null, onChange: () => deferred().promise },
    })) {
      realTest(`a town that is ${how} is not sent with another country`, async function (assert) {
        const towns = deferred();
        const town = pageState({ options: TOWNS.Norway, required: true, ...initial });
        const country = createState({
          name: 'country',
          uncontrolled: true,
          options: Object.keys(TOWNS),
          defaultValue: 'Norway',
          onChange: () => void (town.options = towns.promise),
        });
        await render(
          <template>
            <Form @state={{town}}>
              <Subject @kind={{KINDS.XDropdownSelect}} @state={{country}} />
              <Subject @kind={{kind}} @state={{town}} />
            </Form>
          </template>,
        );
        async function pickAndSend() {
          mainOf().focus();
          await press(...keysFor(kind));
          await clickOn('[type=submit]');
        }
        await pickAndSend();

        await clickOn(mainOf('country'));
        await clickOn('[data-label=Sweden]');
        assert.deepEqual(
          [shownBy().includes('Oslo'), find('form').checkValidity()],
          [false, false],
        );

        towns.resolve(TOWNS.Sweden);
        await settled();
        await pickAndSend();
        assert.deepEqual(town.sent, [['1'], ['3']]);
      });
    }
  });
}
