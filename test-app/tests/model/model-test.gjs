import { find, render } from '@ember/test-helpers';
import fc from 'fast-check';
import { test } from 'qunit';

import { inBothNativeForms, Block } from '../helpers/forms.gjs';
import { createState, submitted } from '../helpers/index.js';
import { stepCountFor } from '../helpers/random.js';
import { domValue, Reference, VALUES } from './reference.js';
import { flush, runModel } from './run.js';
import { anyStep, setOptions, setValue, values } from './steps.js';

function observe({ model, state }) {
  const rows = model.shownRows;
  // Until it is reached, a lazy select has no positions to compare.
  const { options } = find('select');
  const isWhole = options.length === model.placeholder.length + model.rows.length;
  const actual = {
    screen: [...options]
      .filter((option) => option.selected)
      .map((option) => (state.lazy && !isWhole ? option.value : option.index)),
    form: submitted(),
    calls: state.calls,
    errorCount: state.errors.length,
  };
  const expected = {
    screen: rows.map((row) =>
      state.lazy && !isWhole ? domValue(row.value) : model.positionOf(row),
    ),
    form: rows.filter((row) => model.isEnabled(row)).map((row) => domValue(row.value)),
    calls: model.calls,
    errorCount: model.errorCount,
  };
  return [actual, expected];
}

const settings = fc.record({
  uncontrolled: fc.boolean(),
  lazy: fc.boolean(),
  hasDefault: fc.boolean(),
  hasPlaceholder: fc.boolean(),
  defaults: values,
});

inBothNativeForms('random: XSelect against a model', (Select) => {
  test('screen, form data and reports agree after every step', async function (assert) {
    const page = createState({ states: [] });
    await render(
      <template>
        <form>
          {{#each page.states as |state|}}
            {{#unless state.isGone}}<Select @state={{state}} />{{/unless}}
          {{/each}}
        </form>
      </template>,
    );

    function begin(chosen) {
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
      return world;
    }

    await runModel(assert, { settings, anyStep, begin, observe, steps: stepCountFor(300, 1500) });
    page.states = [];
  });
});
