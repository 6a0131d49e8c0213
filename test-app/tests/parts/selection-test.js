import { module, test } from 'qunit';

import { ADA, BOB, CY, deferred } from '../helpers/index.js';
import { flush } from '../model/run.js';
import { labelsOf, setupOwners, valueParts } from './parts.js';

const always = () => true;

module('parts: Selection', function (hooks) {
  const ownerOf = setupOwners(hooks);

  function setup(args, settings, toSource) {
    const parts = valueParts(ownerOf({ options: [ADA, BOB], ...args }), settings, toSource);
    parts.render();
    return parts;
  }

  test('chooses in the order of the value, and leaves out what no option has', function (assert) {
    const { selection } = setup({ multiple: true, value: [BOB, CY, ADA, BOB] });
    assert.deepEqual(
      [labelsOf(selection.chosen), selection.shownValue],
      [
        ['Bob', 'Ada'],
        [BOB, ADA],
      ],
    );
  });

  test('a single pick replaces the value, and the same pick reports nothing', function (assert) {
    const { selection, item, reports } = setup({ defaultValue: ADA });
    for (const label of ['Ada', 'Bob', 'Bob']) selection.add([item(label)]);
    selection.clear();
    assert.deepEqual(reports, [[BOB], [null]]);
  });

  test('adds what is new, as far as there is room', function (assert) {
    const args = { options: [ADA, BOB, CY], multiple: true, defaultValue: [ADA] };
    const { selection, source, reports } = setup(args, { max: () => 2 });
    selection.add(source.items);
    assert.deepEqual([reports, labelsOf(selection.change.repeated)], [[[ADA, BOB]], ['Ada']]);
    assert.false(selection.canPick(source.items[2]));
  });

  for (const [settings, reported] of [
    [{}, [1]],
    [{ keepsUnlisted: always }, [1, 3]],
    [{ keepsUnlisted: always, keepsAsGiven: true }, ['1', 3, '1']],
  ]) {
    test(`a removal keeps ${JSON.stringify(reported)} under [${Object.keys(settings)}]`, function (assert) {
      const args = { multiple: true, optionValue: 'id', value: ['1', 3, 2, '1'] };
      const { selection, item, reports } = setup(args, settings);
      selection.remove(item('Bob'));
      assert.deepEqual(reports, [reported]);
    });
  }

  test('of a value that is there twice, one can be removed', function (assert) {
    const { selection, item, reports } = setup(
      { multiple: true, value: [ADA, BOB, ADA] },
      { keepsAsGiven: true },
    );
    selection.remove(item('Ada'), undefined, 0);
    assert.deepEqual(reports, [[BOB, ADA]]);
  });

  test('the settings say what is submitted, and what can be cleared', function (assert) {
    const ofBoth = (args, setting, read, on = true) =>
      [{}, { [setting]: on }].map((one) => read(setup(args, one).selection));
    const sent = ({ submitted }) =>
      submitted.filter((one) => !one.isWithheld).map((one) => one.domValue);

    assert.deepEqual(
      ofBoth({ value: ADA, optionDisabled: always }, 'submitsDisabled', sent, always),
      [[], ['1']],
    );
    assert.deepEqual(ofBoth({ value: null, allowEmpty: true }, 'submitsEmpty', sent), [[], ['']]);
    assert.deepEqual(
      ofBoth({ value: CY, allowEmpty: true }, 'clearsUnlisted', (one) => one.canClear),
      [false, true],
    );
  });

  test('of two rows with one value the first is ticked, until the other is picked', function (assert) {
    const { selection, source } = setup({ options: ['a', 'b', 'a'], defaultValue: 'a' });
    assert.deepEqual(source.items.map(selection.isChosen), [true, false, false]);
    selection.add([source.items[2]]);
    assert.deepEqual(source.items.map(selection.isChosen), [false, false, true]);
  });

  for (const [isPartial, label] of [
    [true, 'Bob'],
    [false, '2'],
  ]) {
    test(`an id that has left a source reads "${label}" (partial: ${isPartial})`, function (assert) {
      const toSource = (options) => Object.assign(options, { isPartial });
      const { selection, args } = setup(
        { optionValue: 'id', value: 2 },
        { showsUnlisted: always },
        toSource,
      );
      args.options = [ADA];
      assert.deepEqual(labelsOf(selection.chosen), [label]);
    });
  }

  test('while the options load, @value shows, and an uncontrolled pick does not', function (assert) {
    const shown = [{ value: ADA }, {}].map((initial) => {
      const { selection, args, item } = setup(initial, { showsWhileLoading: always });
      selection.add([item('Ada')]);
      args.options = deferred().promise;
      return labelsOf(selection.chosen);
    });
    assert.deepEqual(shown, [['Ada'], []]);
  });

  test('a pick that is being saved gives way to @value, and comes back with its option', async function (assert) {
    const { selection, args, item, render } = setup({
      value: null,
      onChange: () => deferred().promise,
    });
    selection.add([item('Bob')]);
    args.options = Promise.resolve([BOB, CY]);
    render();
    assert.deepEqual(selection.values, [null]);

    await flush();
    assert.deepEqual(selection.values, [BOB]);
  });

  test('a value that the app empties is not taken for a clear that is being saved', function (assert) {
    const { selection, args, item, render } = setup({
      value: ADA,
      onChange: () => deferred().promise,
    });
    selection.clear();
    selection.add([item('Bob')]);
    Object.assign(args, { value: null, options: deferred().promise });
    render();
    assert.deepEqual(selection.chosen, []);
  });

  test('an unticked item stays listed until it is forgotten, or the options change', function (assert) {
    for (const end of [
      ({ selection }) => selection.forgetRemoved(),
      ({ args }) => (args.options = []),
    ]) {
      const parts = setup({ multiple: true, defaultValue: [CY] }, { showsUnlisted: always });
      parts.selection.remove(parts.selection.chosen[0]);
      assert.deepEqual([parts.selection.chosen, labelsOf(parts.selection.unlisted)], [[], ['Cy']]);
      end(parts);
      assert.deepEqual(parts.selection.unlisted, []);
    }
  });

  test('a created value takes its text as a label only if it is an id', function (assert) {
    function labelOf(args, value, text) {
      const { known } = setup(args, { showsUnlisted: always }).selection;
      known.rememberCreated(value, text);
      return known.find([value])[0].item.label;
    }
    assert.deepEqual(
      [
        labelOf({ optionValue: 'id' }, 900, 'Dora'),
        labelOf({ optionValue: 'name' }, 'DORA', 'dora'),
        labelOf({ options: [10, 20] }, 13, '12.6'),
        labelOf({}, CY, 'cyrus'),
      ],
      ['Dora', 'DORA', '13', 'Cy'],
    );
  });
});
