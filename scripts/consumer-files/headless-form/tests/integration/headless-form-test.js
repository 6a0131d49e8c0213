import { precompileTemplate } from '@ember/template-compilation';
import { blur, click, fillIn, findAll, render } from '@ember/test-helpers';
import { selectOption } from 'ember-native-select/test-support';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

const fieldsWithErrors = () => findAll('.errors').map((errors) => errors.parentElement.id);

module('ember-native-select', function (hooks) {
  setupRenderingTest(hooks);

  test('ember-headless-form reports each empty required control on its own field', async function (assert) {
    const sent = [];
    this.send = (data) => sent.push({ ...data });
    this.asTyped = (text) => text;
    await render(
      precompileTemplate(`
        <HeadlessForm @onSubmit={{this.send}} as |form|>
          <form.Field @name="size" as |field|><div id="size">
            <XSelect @options="S M" @name="size" @required={{true}} @value={{field.value}} @onChange={{field.setValue}} />
            <field.Errors class="errors" />
          </div></form.Field>
          <form.Field @name="city" as |field|><div id="city">
            <XFilterSelect @options="Lima Oslo" @name="city" @required={{true}} @value={{field.value}} @onChange={{field.setValue}} />
            <field.Errors class="errors" />
          </div></form.Field>
          <form.Field @name="colours" as |field|><div id="colours">
            <XChipSelect @options="red blue" @name="colours" @required={{true}} @value={{field.value}} @onChange={{field.setValue}} />
            <field.Errors class="errors" />
          </div></form.Field>
          <form.Field @name="tags" as |field|><div id="tags">
            <XChipSelect @onCreate={{this.asTyped}} @name="tags" @required={{true}} @value={{field.value}} @onChange={{field.setValue}} />
            <field.Errors class="errors" />
          </div></form.Field>
          <form.Field @name="start" as |field|><div id="start">
            <XTimeSelect @locale="en-GB" @name="start" @required={{true}} @value={{field.value}} @onChange={{field.setValue}} />
            <field.Errors class="errors" />
          </div></form.Field>
          <button type="submit">Save</button>
        </HeadlessForm>`),
    );

    await click('[type=submit]');
    assert.deepEqual(
      [sent, fieldsWithErrors()],
      [[], ['size', 'city', 'colours', 'tags', 'start']],
    );

    // The form validates again at each change.
    await selectOption('#colours', 'red');
    await selectOption('.x-time-select__hour', '09');
    assert.deepEqual(fieldsWithErrors(), ['size', 'city', 'tags']);

    await selectOption('#size', 'M');
    await selectOption('#city', 'Oslo');
    await fillIn('#tags input', 'new');
    await blur('#tags input');
    await click('[type=submit]');
    assert.deepEqual(sent, [
      { size: 'M', city: 'Oslo', colours: ['red'], tags: ['new'], start: '09:00' },
    ]);
  });
});
