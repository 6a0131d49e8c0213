import { render } from '@ember/test-helpers';

import { update } from '../helpers/index.js';
import { clickOn, hasFocus, press, realTest, rest } from '../helpers/user.js';
import { asSubmitted, change, Form, partsOf, setup, stateFor, Subject } from './harness.gjs';

export function blurRules(mode) {
  realTest('@onBlur is called once, when focus leaves the whole control', async function (assert) {
    const parts = await setup(mode);
    await change(mode, parts);
    for (let stop = 0; stop < 5 && !hasFocus(parts.save); stop++) {
      assert.deepEqual(parts.state.blurs, []);
      await press('Tab');
    }
    assert.deepEqual(parts.state.blurs, [[mode.next, 'blur']]);
  });

  realTest(
    'the click that takes the focus lands, though @onBlur moves the button',
    async function (assert) {
      const parts = await setup(mode);
      const { state } = parts;
      await update(state, { onBlur: () => (state.message = 'Touched') });
      await change(mode, parts);
      state.sent.length = 0;

      await clickOn(parts.save);
      assert.deepEqual([state.sent, state.message], [[asSubmitted(mode.next)], 'Touched']);
    },
  );

  if (mode.type && !mode.args.filterable) {
    realTest('a click on Save sends the text that was typed', async function (assert) {
      const { state, text, save } = await setup(mode);
      text.focus();
      await mode.type();
      await clickOn(save);
      assert.deepEqual(
        [state.sent, state.blurs],
        [[asSubmitted(mode.next)], [[mode.next, 'blur']]],
      );
    });
  }
}

export function focusTargetRules(mode) {
  realTest('@onBlur is called when a move in the page takes the focus', async function (assert) {
    const { state, main, root } = await setup(mode);
    main.focus();
    root.after(root);
    await rest();
    assert.deepEqual(state.blurs, [[mode.start, 'blur']]);
  });

  realTest(
    'a wrapping label names and focuses the main part, and presses nothing',
    async function (assert) {
      const state = stateFor(mode, { word: 'Fruit' });
      await render(
        <template>
          <Form @state={{state}}>
            <label><b>{{state.word}}</b> <Subject @state={{state}} /></label>
          </Form>
        </template>,
      );
      const { main, root } = partsOf(mode);
      await clickOn('b');
      assert.true(hasFocus(partsOf(mode).labelTarget));
      assert.deepEqual([state.calls, root.querySelector('label').control], [[], main]);

      // A select alone is named by the browser. The others would be named with all their text.
      await update(state, { word: 'Snack' });
      const named = root.querySelector('[role=group]:not(.x-dropdown)') ?? main;
      assert.strictEqual(
        named.ariaLabel,
        main.parentElement.localName === 'label' ? null : 'Snack',
      );
    },
  );
}
