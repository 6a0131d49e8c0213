import { find, render } from '@ember/test-helpers';
import { virtual } from '@guidepup/virtual-screen-reader/browser.js';
import { XChipSelect, XFilterSelect, XSelectField } from 'ember-native-select';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { key, type } from '../helpers/index.js';
import { pause } from '../helpers/speech.js';
import { FRUITS } from './page.gjs';

/** What is spoken while `action` runs. */
async function speech(action) {
  await virtual.clearSpokenPhraseLog();
  await action();
  await pause();
  return (await virtual.spokenPhraseLog()).join(' | ');
}

/**
 * Browsers tell a reader of a focus change when the focused element gets another active
 * descendant, and at no other time. This reader hears only DOM events, so it is told in that way.
 */
function relayActiveDescendant(container) {
  const observer = new MutationObserver((records) => {
    const id = document.activeElement.getAttribute('aria-activedescendant');
    if (
      records.some(({ target, oldValue }) => target === document.activeElement && oldValue !== id)
    ) {
      document.getElementById(id)?.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    }
  });
  observer.observe(container, {
    subtree: true,
    attributeOldValue: true,
    attributeFilter: ['aria-activedescendant'],
  });
  return observer;
}

module('dropdown: a virtual screen reader', function (hooks) {
  setupRenderingTest(hooks);

  let relay;
  hooks.beforeEach(function () {
    relay = relayActiveDescendant(this.element);
  });
  hooks.afterEach(() => {
    relay.disconnect();
    return virtual.stop();
  });

  const says = (assert, spoken, ...patterns) =>
    patterns.forEach((pattern) => assert.true(pattern.test(spoken), `${pattern} in: ${spoken}`));

  test('speaks the label, the value, the count, and the active row with its position', async function (assert) {
    await render(
      <template>
        <XSelectField @label="Fruit" as |f|><XFilterSelect
            @field={{f}}
            @dropdown={{true}}
            @options={{FRUITS}}
            @defaultValue="Apricot"
          /></XSelectField>
      </template>,
    );
    await virtual.start({ container: this.element });
    says(
      assert,
      await speech(() => find('input').focus()),
      /combobox, Fruit, Apricot/,
      /not expanded/,
    );
    says(assert, await speech(() => key('ArrowDown')), /polite: 5 matches/, /option, Apricot/);

    const next = await speech(() => key('ArrowDown'));
    says(assert, next, /^option, Cherry[^|]*$/, /position 4/, /set size 5/);
    says(assert, await speech(() => type('ap')), /polite: Apple, 3 matches/, /option, Apple/);
  });

  test('speaks each addition and removal of a multiple filter', async function (assert) {
    await render(
      <template>
        <XFilterSelect
          @dropdown={{true}}
          @multiple={{true}}
          @options={{FRUITS}}
          aria-label="Fruit"
        />
      </template>,
    );
    await virtual.start({ container: this.element });
    await type('ch');
    says(assert, await speech(() => key('Enter')), /polite: Added Cherry/);
    says(assert, await speech(() => key('Enter')), /polite: Removed Cherry/);
  });

  test('speaks each addition and removal of chips', async function (assert) {
    await render(
      <template>
        <XChipSelect @dropdown={{true}} @options={{FRUITS}} aria-label="Fruit" />
      </template>,
    );
    await virtual.start({ container: this.element });
    await type('ch');
    says(assert, await speech(() => key('Enter')), /polite: Added Cherry/);
    says(assert, await speech(() => key('Backspace')), /button, Remove Cherry/);
    says(assert, await speech(() => key('Backspace')), /polite: Removed Cherry/);
  });
});
