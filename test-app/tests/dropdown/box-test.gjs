import { find, render } from '@ember/test-helpers';
import { XDropdownSelect, XFilterSelect } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module } from 'qunit';

import { createState } from '../helpers/index.js';
import { clickOn, realTest, rest } from '../helpers/user.js';
import { control } from './controls.gjs';
import { addStyles, setupStyledWindow } from './page.gjs';

const LONG = 'A name that is far too long for any one line of this control';

/** How far a part keeps from the nearest edge of the control. */
function clearanceOf(part) {
  const [own, box] = [part, control()].map((one) => one.getBoundingClientRect());
  return Math.min(
    own.left - box.left,
    box.right - own.right,
    own.top - box.top,
    box.bottom - own.bottom,
  );
}

for (const [name, Control, dropdown] of [
  ['XFilterSelect', XFilterSelect, true],
  ['XDropdownSelect', XDropdownSelect],
]) {
  module(`the closed box: ${name}`, function (hooks) {
    setupRenderingTest(hooks);
    setupStyledWindow(hooks);
    hooks.afterEach(function () {
      this.removeStyles();
    });

    async function setup(context, rule, dir) {
      const state = createState({ value: 'a' });
      context.removeStyles = addStyles(
        document.head,
        `#column { width: 300px; display: grid } .mine { ${rule} }`,
      );
      await render(
        <template>
          <div id="column" dir={{dir}}>
            <Control
              @dropdown={{dropdown}}
              @options="a b"
              @value={{state.value}}
              @onChange={{state.save}}
              @allowEmpty={{true}}
              class="mine"
            >
              <:selected><div id="lines"><div>{{LONG}}</div><div>{{LONG}}</div></div></:selected>
            </Control>
          </div>
        </template>,
      );
      await rest();
      await rest();
      return state;
    }

    for (const rule of [
      'width: 200px',
      'width: 50%; margin-inline: auto',
      'margin: 40px 60px 0 30px',
    ]) {
      for (const dir of ['ltr', 'rtl']) {
        realTest(`keeps its parts inside under ${rule}, ${dir}`, async function (assert) {
          const state = await setup(this, rule, dir);
          const clear = find('[aria-label=Clear]');
          assert.true(clearanceOf(clear) > 0, `the button: ${clearanceOf(clear)}`);
          assert.true(clearanceOf(find('#lines')) > 4, `the lines: ${clearanceOf(find('#lines'))}`);
          await clickOn(clear);
          assert.deepEqual(state.calls, [null]);
        });
      }
    }

    realTest(
      'grows for two lines, cuts each with an ellipsis, and stays so tall while open',
      async function (assert) {
        await setup(this, '');
        const [line, height] = [find('#lines > div'), control().offsetHeight];
        assert.true(height >= 2 * line.offsetHeight + 12, `${height}`);
        assert.true(line.scrollWidth > line.clientWidth);
        assert.dom(line).hasStyle({ textOverflow: 'ellipsis', overflowX: 'hidden' });

        await clickOn(control());
        assert.strictEqual(control().offsetHeight, height);
      },
    );
  });
}
