import { render, settled } from '@ember/test-helpers';
import Component from '@glimmer/component';
import { restartableTask } from 'ember-concurrency';
import { XSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';
import { trackedTask } from 'reactiveweb/ember-concurrency';

import { createState, deferred, labels, shown, tick } from '../helpers/index.js';

module('reactiveweb', function (hooks) {
  setupRenderingTest(hooks);

  test('a trackedTask as @options and as @value loads, each time it runs', async function (assert) {
    const state = createState({ answer: Promise.resolve(['Oslo', 'Bergen']) });
    const errors = [];
    const onError = (error) => errors.push(error.message);

    class Towns extends Component {
      load = restartableTask(async (answer) => await answer);
      loadLast = restartableTask(async (answer) => (await answer.catch(() => [])).at(-1));
      towns = trackedTask(this, this.load, () => [state.answer]);
      town = trackedTask(this, this.loadLast, () => [state.answer]);

      <template>
        <XSelect @options={{this.towns}} @value={{this.town}} @onError={{onError}} />
      </template>
    }
    await render(<template><Towns /></template>);
    assert.deepEqual([labels(), shown()], [['Oslo', 'Bergen'], ['Bergen']]);

    const [overtaken, latest] = [deferred(), deferred()];
    for (const { promise } of [overtaken, latest]) {
      state.answer = promise;
      await tick();
    }
    assert.dom('select').hasAria('busy', 'true');
    latest.resolve(['Lund']);
    overtaken.resolve(['Turku']);
    await settled();
    assert.deepEqual([labels(), shown()], [['Lund'], ['Lund']]);

    state.answer = Promise.reject(new Error('offline'));
    await settled();
    assert.deepEqual([labels(), errors], [[], ['offline']]);
  });
});
