import { precompileTemplate } from '@ember/template-compilation';
import { render } from '@ember/test-helpers';
import { setLocale, setupIntl } from 'ember-intl/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import ownTranslations from '../own-translations';

const CONTROLS = precompileTemplate(`
  <XChipSelect @options="a b" @defaultValue={{array "a"}} />
  <XTimeSelect @dropdown={{true}} @defaultValue="13:30" />`);

module('ember-native-select', function (hooks) {
  setupRenderingTest(hooks);
  setupIntl(hooks, 'en-us');

  test('follows the locale of ember-intl', async function (assert) {
    await render(CONTROLS);
    assert.dom('.x-chip button').hasAria('label', 'Remove a');
    assert.dom('.x-time-select input').hasValue('1:30 PM');

    await setLocale('de-de');
    assert.dom('.x-chip button').hasAria('label', 'a entfernen');
    assert.dom('.x-time-select input').hasValue('13:30');
  });

  test('takes its words from translation files', async function (assert) {
    ownTranslations.initialize(this.owner);
    await render(CONTROLS);
    assert.dom('.x-chip button').hasAria('label', 'Drop a');

    await setLocale('de-de');
    assert.dom('.x-chip button').hasAria('label', 'Weg mit a');
    assert.dom('option').hasText('Noch eins');
  });
});
