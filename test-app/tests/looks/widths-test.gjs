import { find, findAll, render } from '@ember/test-helpers';
import { XChipSelect, XSelectField, XTimeSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { box, control, CONTROLS, controlState } from '../dropdown/controls.gjs';
import { setupStyledWindow } from '../dropdown/page.gjs';
import { realTest, rest, write } from '../helpers/user.js';

const rectOf = (selector) => find(selector).getBoundingClientRect();

module('looks: widths', function (hooks) {
  setupRenderingTest(hooks);
  setupStyledWindow(hooks);

  for (const [name, form] of Object.entries({
    dropdown: { dropdown: true },
    inline: {},
    editable: { editable: true },
  })) {
    test(`XTimeSelect obeys --x-select-width: ${name}`, async function (assert) {
      await render(
        <template>
          {{! template-lint-disable no-inline-styles }}
          <div style="--x-select-width: 420px">
            <XTimeSelect @dropdown={{form.dropdown}} @editable={{form.editable}} />
            <XSelectField @label="Start" as |f|>
              <XTimeSelect @field={{f}} @dropdown={{form.dropdown}} @editable={{form.editable}} />
            </XSelectField>
          </div>
        </template>,
      );
      const widths = findAll('.x-time-select').map((time) => {
        const parts = [...time.querySelectorAll('.x-time-select__input, .x-select')];
        return Math.round(
          parts.at(-1).getBoundingClientRect().right - parts[0].getBoundingClientRect().left,
        );
      });
      assert.deepEqual(widths, [420, 420]);
    });
  }

  /** Leaves this many pixels between the last chip and the arrow's room. */
  async function setupFullLine(free) {
    const value = ['Apple', 'Cherry'];
    await render(
      <template><XChipSelect @dropdown={{true}} @options={{value}} @value={{value}} /></template>,
    );
    const chips =
      findAll('.x-chip').at(-1).getBoundingClientRect().right - box().getBoundingClientRect().left;
    find('.x-chip-select').style.width = `${Math.ceil(chips) + free + 37}px`;
    control().focus();
  }

  test('an empty input needs no line after a full one of chips', async function (assert) {
    await setupFullLine(0);
    assert.strictEqual(box().offsetHeight, 40);
  });

  realTest(
    'the box of chips grows when the text needs it, and no sooner',
    async function (assert) {
      await setupFullLine(24);
      await write('il');
      assert.strictEqual(box().offsetHeight, 40);
      assert.true(control().scrollWidth <= control().clientWidth + 1);

      await write('WWW');
      assert.true(box().offsetHeight > 60);
      assert.true(control().scrollWidth <= control().clientWidth + 1);
    },
    CSS.supports('field-sizing', 'content'),
  );
});

module('looks: Clear, with no stylesheet', function (hooks) {
  setupRenderingTest(hooks);

  for (const name of ['XDropdownSelect', 'XFilterSelect']) {
    for (const dir of ['ltr', 'rtl']) {
      test(`is beside the value of ${name} (${dir})`, async function (assert) {
        const [Control, state] = [
          CONTROLS[name],
          controlState({ value: 'Cherry', allowEmpty: true }),
        ];
        await render(
          <template>
            <div dir={{dir}}><Control @state={{state}} /></div>
          </template>,
        );
        await rest();

        const [own, clear] = [rectOf('[role=combobox]'), rectOf('[aria-label=Clear]')];
        const covered = dir === 'ltr' ? own.right - clear.left : clear.right - own.left;
        const padding = parseFloat(getComputedStyle(control()).paddingInlineEnd);
        assert.true(
          (covered * control().offsetWidth) / own.width <= padding + 1,
          `${covered} ${padding}`,
        );
      });
    }
  }
});
