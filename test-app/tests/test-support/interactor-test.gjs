import { render } from '@ember/test-helpers';
import { XSelect } from 'ember-native-select';
import Interactor from 'ember-native-select/test-support/interactor';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { ADA, BOB, createState, PEOPLE, update } from '../helpers/index.js';

module('Interactor', function (hooks) {
  setupRenderingTest(hooks);

  // Made before anything has rendered.
  const select = new Interactor('.x-select');
  const second = select.options(1);
  let state;

  hooks.beforeEach(async function () {
    const own = (state = createState());
    await render(
      <template>
        {{#unless own.isGone}}<XSelect @options={{PEOPLE}} @onChange={{own.save}} />{{/unless}}
      </template>,
    );
  });

  test('a chain runs in order, and only when awaited', async function (assert) {
    const chain = select
      .focus()
      .do(() => assert.step(`focus ${select.hasFocus}`))
      .select('Bob')
      .blur();
    await select;
    assert.deepEqual(state.calls, []);

    await chain.do(() => assert.step(`focus ${select.hasFocus}`));
    assert.verifySteps(['focus true', 'focus false']);
    assert.deepEqual([state.calls, second.isSelected, select.options().length], [[BOB], true, 3]);
  });

  test('when retries through throws and false, and hands on its result', async function (assert) {
    const answers = [() => assert.missing(), () => false, () => 'done'];
    assert.strictEqual(
      await select.when(() => answers.shift()()).do((result) => `${result}!`),
      'done!',
    );
  });

  test('when gives up with the last failure', async function (assert) {
    await assert.rejects(
      Promise.resolve(select.when(() => select.options(9).text)),
      /no option 9 among 3/,
    );
  });

  test('an action waits for the element', async function (assert) {
    await update(state, { isGone: true });
    setTimeout(() => (state.isGone = false), 30);
    await select.select('Ada');
    assert.deepEqual(state.calls, [ADA]);
  });

  test('a subclass keeps its methods through a chain', async function (assert) {
    class People extends Interactor {
      #first = 'Ada';

      constructor() {
        super('.x-select');
      }

      pickFirst() {
        return this.select(this.#first);
      }
    }
    await new People().select('Bob').pickFirst();
    assert.deepEqual(state.calls, [BOB, ADA]);
  });
});
