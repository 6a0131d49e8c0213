import { render, settled } from '@ember/test-helpers';

import { reset } from '../helpers/index.js';
import { clickOn, realTest, rest } from '../helpers/user.js';
import { asSubmitted, change, Form, partsOf, stateFor, Subject, valuesIn } from './harness.gjs';

/** Each makes a place in `stage`, and returns what to append to. */
const PLACES = {
  'the page': (stage) => stage,
  'a shadow root': (stage) =>
    stage.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' }),
  async 'an iframe'(stage) {
    const frame = Object.assign(document.createElement('iframe'), {
      srcdoc: '<!doctype html>',
      width: 600,
      height: 400,
    });
    frame.style.border = 0;
    await new Promise((resolve) => stage.appendChild(frame).addEventListener('load', resolve));
    return frame.contentDocument.body;
  },
};

const JOURNEYS = [
  ['a shadow root'],
  ['an iframe'],
  [undefined, 'a shadow root'],
  ['the page', 'a shadow root'],
  ['the page', 'an iframe'],
];

export function placeRules(mode, hooks) {
  let stage;
  hooks.afterEach(() => stage?.remove());

  for (const [first, second] of JOURNEYS) {
    const name = `works in ${first ?? 'a detached container'}${second ? `, moved to ${second}` : ''}`;

    realTest(name, async function (assert) {
      stage = document.body.appendChild(document.createElement('div'));
      stage.style = 'position: fixed; inset: 0; z-index: 9999; background: white';

      const container = document.createElement('div');
      const state = stateFor(mode, { value: mode.next });
      if (first) (await PLACES[first](stage)).append(container);
      await render(
        <template>
          {{#in-element container}}
            <Form @state={{state}}><Subject @state={{state}} aria-label="Fruit" /></Form>
          {{/in-element}}
        </template>,
      );
      if (second) (await PLACES[second](stage)).append(container);
      await rest();

      const parts = partsOf(mode, container.querySelector('form'));
      await reset(parts.form);
      assert.deepEqual(
        [state.calls, valuesIn(parts.form)],
        [[mode.start], asSubmitted(mode.start)],
      );

      await change(mode, parts);
      await clickOn(parts.save);
      await settled();
      assert.deepEqual(
        [state.calls, state.sent.at(-1), state.blurs],
        [[mode.start, mode.next], asSubmitted(mode.next), [[mode.next, 'blur']]],
      );
    });
  }
}
