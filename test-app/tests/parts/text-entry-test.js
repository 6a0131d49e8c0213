import { module, test } from 'qunit';

import { FILTER_MESSAGES } from '../../../addon/search/messages.ts';
import { SearchResults } from '../../../addon/search/results.ts';
import { searchSource } from '../../../addon/search/server-source.ts';
import { TextEntry } from '../../../addon/search/text-entry.ts';
import { deferred } from '../helpers/index.js';
import { flush } from '../model/run.js';
import { LIMITS, setupOwners, valueParts } from './parts.js';

module('parts: TextEntry and SearchResults', function (hooks) {
  const ownerOf = setupOwners(hooks);

  /** The simplest format: all the text is one entry, and `refused` collects those that gave no value. */
  function setup(args, rules) {
    const owner = ownerOf({
      options: ['Pear', 'Pea', 'Wi-Fi'],
      multiple: true,
      debounce: 0,
      ...args,
    });
    const toSource = (options) => searchSource(owner, options, LIMITS, () => entry.draft.query);
    const parts = valueParts(owner, { showsUnlisted: (value) => value != null }, toSource);
    const refused = [];
    const entry = new TextEntry(owner, parts, {
      type: (text) => entry.draft.edit(text),
      commit(options) {
        const batch = entry.batchOf([entry.draft.query], options);
        entry.draft.discard();
        entry.queue.add(batch);
      },
      afterBatch: (_, entries) => refused.push(...entries.map(({ text }) => text)),
    });
    Object.assign(parts, {
      entry,
      refused,
      messages: FILTER_MESSAGES,
      results: new SearchResults(parts),
    });
    entry.view.subscribe(owner, { leaving: () => 'match', endQuery() {}, ...rules });

    parts.enter = (text) => {
      entry.type(text);
      entry.commit({});
    };
    return parts;
  }

  test('an exact match is a whole label, and Enter also takes a folded or a sole one', function (assert) {
    const { entry, results } = setup();
    const found = ['pea', 'wifi', 'wi', 'pe'].map((text) => {
      entry.type(text);
      return [results.exactMatch?.label, results.enterTarget?.label];
    });
    assert.deepEqual(found, [
      ['Pea', 'Pea'],
      [undefined, 'Wi-Fi'],
      [undefined, 'Wi-Fi'],
      [undefined, undefined],
    ]);
  });

  test('text gives its option, else what @onCreate makes, else a refusal', function (assert) {
    const { enter, reports, refused } = setup({
      onCreate: (text) => (text === 'fig' ? 'Fig' : null),
    });
    ['pear', 'fig', 'FIG', 'nut'].forEach(enter);
    assert.deepEqual([reports, refused], [[['Pear'], ['Pear', 'Fig']], ['nut']]);
  });

  test('entries keep their order behind a slow one, and stop a submit meanwhile', async function (assert) {
    const created = deferred();
    const { entry, enter, reports } = setup({ onCreate: () => created.promise });
    ['fig', 'Pea'].forEach(enter);
    assert.deepEqual(
      [reports, entry.typed.validationMessage],
      [[], FILTER_MESSAGES.pending(['fig', 'Pea'])],
    );

    created.resolve('fig');
    await flush();
    assert.deepEqual([reports.at(-1), entry.typed], [['fig', 'Pea'], {}]);
  });

  for (const [leaving, text, reported, left] of [
    ['match', 'pea', [['Pea']], ''],
    ['match', 'fig', [], 'fig'],
    ['commit', 'fig', [['fig']], ''],
  ]) {
    test(`leaving "${text}" under "${leaving}" reports [${reported}]`, function (assert) {
      const { entry, reports } = setup({ onCreate: (word) => word }, { leaving: () => leaving });
      entry.type(text);
      entry.leave();
      assert.deepEqual([reports, entry.draft.text], [reported, left]);
    });
  }

  test('a submit commits an exact match, unless the view keeps its query', function (assert) {
    const commits = ['match', 'keep'].map((leaving) => {
      const { entry } = setup({}, { leaving: () => leaving });
      entry.type('Pea');
      return !!entry.typed.commit;
    });
    assert.deepEqual(commits, [true, false]);
  });

  test('emptied text clears a single value on leaving, under @allowEmpty', function (assert) {
    const reported = [true, false].map((allowEmpty) => {
      const { entry, reports } = setup({ multiple: false, value: 'Pea', allowEmpty });
      entry.type('');
      entry.leave();
      return reports;
    });
    assert.deepEqual(reported, [[[null]], []]);
  });

  for (const [cause, isOwn, picked] of [
    ['something else', false, ['a']],
    ['the last pick', true, ['a', 'b']],
  ]) {
    test(`a new @search from ${cause} leaves [${picked}]`, async function (assert) {
      const slow = deferred();
      const parts = setup({ search: (query) => (query === 'a' ? ['a'] : slow.promise) });
      const replace = () => void (parts.args.search = (query) => [query]);
      parts.args.onChange = isOwn ? replace : undefined;
      ['a', 'b'].forEach(parts.enter);
      await flush();
      if (!isOwn) replace();

      parts.entry.followArguments();
      await flush();
      assert.deepEqual(parts.reports.at(-1), picked);
    });
  }
});
