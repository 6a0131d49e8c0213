import { renderSettled } from '@ember/renderer';
import { find, getSettledState, render } from '@ember/test-helpers';
import fc from 'fast-check';
import QUnit, { test } from 'qunit';

import { inBothForms, Block } from '../helpers/forms.gjs';
import { createState, submitted } from '../helpers/index.js';
import { domValue, Reference, VALUES } from './reference.js';
import { anyStep, setOptions, setValue, values } from './steps.js';

const STEPS_PER_RUN = 25;
const { steps = 1500, modelSeed = 1 } = QUnit.urlParams;

/** Not `settled`, which would wait for a promise that a later step resolves. */
async function flush() {
  do await new Promise((resolve) => setTimeout(resolve));
  while (getSettledState().hasPendingTimers);
  await renderSettled();
}

function check({ model, state }, after) {
  const rows = model.shownRows;
  const actual = {
    screen: [...find('select').options]
      .filter((option) => option.selected)
      .map((option) => option.index),
    form: submitted(),
    calls: state.calls,
    errorCount: state.errors.length,
  };
  const expected = {
    screen: rows.map((row) => model.positionOf(row)),
    form: rows.filter((row) => model.isEnabled(row)).map((row) => domValue(row.value)),
    calls: model.calls,
    errorCount: model.errorCount,
  };
  if (!QUnit.equiv(actual, expected)) {
    throw new Error(`After ${after}: ${fc.stringify(actual)} instead of ${fc.stringify(expected)}`);
  }
}

const settings = fc.record({
  uncontrolled: fc.boolean(),
  hasDefault: fc.boolean(),
  hasPlaceholder: fc.boolean(),
  defaults: values,
});
const sequence = fc.array(anyStep, { maxLength: 2 * STEPS_PER_RUN, size: 'max' });

inBothForms('XSelect against a model', (Select) => {
  test('screen, form data and reports agree after every step', async function (assert) {
    assert.timeout(3_600_000);
    const page = createState({ states: [] });
    let stepCount = 0;

    await render(
      <template>
        <form>
          {{#each page.states as |state|}}
            {{#unless state.isGone}}<Select @state={{state}} />{{/unless}}
          {{/each}}
        </form>
      </template>,
    );

    const property = fc.asyncProperty(settings, sequence, async (chosen, moves) => {
      const model = new Reference(chosen);
      const state = createState({
        ...chosen,
        by: 'id',
        defaultValue: model.shape(model.defaults),
        placeholder: chosen.hasPlaceholder ? 'Choose' : undefined,
        errors: [],
        onError: (error) => state.errors.push(error),
        onChange(value, event) {
          state.calls.push(event instanceof Event ? value : 'a call without an event');
          return world.answer(value);
        },
      });
      const world = {
        model,
        state,
        flush,
        saves: [],
        loadingPicks: [],
        answer() {},
        isBlock: Select === Block,
      };
      setOptions(world, VALUES.slice(2));
      setValue(world, []);

      page.states = [state];
      await flush();
      check(world, 'the first render');

      for (const move of moves) {
        await move.run(world);
        await flush();
        check(world, move);
        stepCount++;
      }
    });

    await fc.assert(property, {
      seed: Number(modelSeed),
      numRuns: steps / STEPS_PER_RUN,
      includeErrorInReport: true,
    });
    page.states = [];
    console.info(`The model agreed for ${stepCount} steps.`);
    assert.true(stepCount > steps / 2, `${stepCount} steps ran`);
  });
});
