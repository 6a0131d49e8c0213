// Each function of the app's, failing in a production build.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { renderOnServer } from './render-on-server.js';
import { press, rest, setupSession, submitted } from './session.js';

const session = setupSession();

const CONTROLS = {
  XSelect: { control: 'XSelect' },
  XDropdownSelect: { control: 'XDropdownSelect' },
  'the picker': { control: 'XDropdownSelect', searchable: true },
  'the filter': { control: 'XFilterSelect', dropdown: true },
  'the inline filter': { control: 'XFilterSelect' },
  'the chips': { control: 'XChipSelect', dropdown: true },
  'the chips over a select': { control: 'XChipSelect' },
};

/** Each of these fails for Bob, who has no `profile` until the test gives him one. */
const ACCESSORS = {
  optionLabel: 'name',
  optionValue: 'id',
  optionDisabled: 'isAway',
  groupBy: 'team',
  by: 'id',
  searchBy: 'team',
};

/** Runs in the page. */
function givePeople([argument, field, failure]) {
  const { state } = window;
  const person = (id, name) => ({ id, name, profile: { id, name, team: 'Staff' } });
  const read = (one) => one.profile[field];

  window.mend = () => (state.options = [person('a', 'Ada'), person('b', 'Robert')]);
  state[argument] = failure === 'throws' ? read : (one) => (one.profile ? read(one) : window.later);
  window.later = Promise.resolve();
  state.options = [person('a', 'Ada'), { id: 'b', name: 'Bob' }];
}

async function pick(page, label) {
  const combobox = await page.$('[role=combobox]');
  if (combobox) {
    await combobox.click();
    await page.click(`.x-dropdown__row:has-text("${label}")`);
  } else {
    await page.selectOption('select.x-select', { label });
  }
  await rest(page);
}

async function assertStillRenders(page) {
  await page.evaluate(() => (window.state.title = 'Still here'));
  await rest(page);
  assert.equal(await page.textContent('h1'), 'Still here');
}

const takeErrors = () => session.errors.splice(0);

for (const [name, mode] of Object.entries(CONTROLS)) {
  describe(name, () => {
    const searches = mode.dropdown || mode.searchable || mode.control === 'XFilterSelect';

    for (const [argument, field] of Object.entries(ACCESSORS)) {
      if (argument === 'searchBy' && !searches) continue;

      for (const failure of ['throws', 'gives a promise']) {
        it(`goes on when @${argument} ${failure} for one item, and recovers`, async () => {
          const page = await session.mount('withFunctions', mode);
          await page.evaluate(givePeople, [argument, field, failure]);
          await pick(page, 'Ada');
          assert.deepEqual(await submitted(page), ['a']);
          await assertStillRenders(page);

          await page.evaluate(() => window.mend());
          await pick(page, 'Robert');
          assert.equal((await submitted(page)).at(-1), 'b');

          const errors = takeErrors();
          const cause =
            failure === 'throws' ? 'Cannot read properties' : 'It must give .* a promise';
          assert.equal(errors.length, 1, errors.join('\n'));
          assert.match(errors[0], new RegExp(`^${mode.control}: @${argument} failed: ${cause}`));
        });
      }
    }

    it('finishes a pick though every handler throws', async () => {
      const page = await session.mount('withFunctions', {
        ...mode,
        title: 'Page',
        options: ['Ada'],
      });
      await page.evaluate(() => {
        const { state } = window;
        window.blamed = new Set();
        addEventListener('error', ({ error }) => window.blamed.add(error.argument));
        for (const name of ['onChange', 'onToggle', 'onBlur', 'onClick', 'onFocusOut', 'onClear']) {
          state[name] = (value) => {
            if (name === 'onChange') state.value = value;
            throw new Error(name);
          };
        }
      });
      await page.focus('select.x-select, [role=combobox]');
      if (mode.control === 'XSelect') await page.dispatchEvent('select', 'click');
      await pick(page, 'Ada');
      await page.click('.x-select-field__clear');
      await page.click('h1');
      await assertStillRenders(page);
      assert.deepEqual([await submitted(page), await page.$('.x-dropdown')], [['Ada'], null]);

      const isSelect = /^X(Dropdown)?Select$/.test(mode.control);
      const expected = [
        ...['onBlur', 'onChange', 'onClear'],
        ...(isSelect ? ['onClick', 'onFocusOut'] : []),
        ...(mode.dropdown || mode.control === 'XDropdownSelect' ? ['onToggle'] : []),
      ].sort();
      const blamed = await page.evaluate(() => [...window.blamed].sort());
      assert.deepEqual(
        blamed,
        expected.map((one) => `@${one}`),
      );
      assert.deepEqual([...new Set(takeErrors())].sort(), expected);
    });

    if (!searches) return;

    /** Mounts the control with an `@onError`, and focuses what takes the typing. */
    async function mountWith(setUp) {
      const page = await session.mount('withFunctions', { ...mode, options: ['a(b', 'cd'] });
      await page.evaluate(() => {
        window.failures = [];
        window.state.onError = ({ name, argument, message }) =>
          window.failures.push({ name, argument, message });
      });
      await page.evaluate(setUp);
      await page.focus('input, [role=combobox]');
      return { page, failures: () => page.evaluate(() => window.failures) };
    }

    const shows = async (page, words) => {
      await page.waitForSelector(`form:has-text("${words}")`);
      await assertStillRenders(page);
    };

    it('takes a throw in @filter for a failed search, until the query is mended', async () => {
      const { page, failures } = await mountWith(() => {
        window.state.filter = (item, query) => new RegExp(query).test(item);
      });
      await press(page, '(');
      await shows(page, 'The search failed');
      const [failure, ...others] = await failures();
      assert.deepEqual([failure.name, failure.argument, others], ['SyntaxError', '@filter', []]);

      await press(page, 'c', ')', 'Enter');
      assert.deepEqual(await submitted(page), ['cd']);
    });

    it('takes an answer that is no list for a failed search', async () => {
      const { page, failures } = await mountWith(() => {
        window.state.search = async () => ({ results: ['x'] });
      });
      await press(page, 'x');
      await shows(page, 'The search failed');
      assert.deepEqual(
        (await failures()).map(({ message }) => message),
        [`${mode.control}: @search failed: It must give a list, not this object.`],
      );
    });

    it('keeps the first page when @searchMore throws', async () => {
      const { page, failures } = await mountWith(() => {
        window.state.search = () => ['xylophone'];
        window.state.searchMore = () => null.page;
      });
      await press(page, 'x');
      await shows(page, 'The search failed');
      await shows(page, 'xylophone');
      assert.deepEqual(
        (await failures()).map(({ argument }) => argument),
        ['@searchMore'],
      );
    });

    it('keeps the text when @onCreate throws', async () => {
      const { page, failures } = await mountWith(() => {
        window.state.onCreate = () => null.tag;
      });
      await press(page, 'x', 'Enter');
      await shows(page, 'Could not add x');
      assert.deepEqual(
        (await failures()).map(({ argument }) => argument),
        ['@onCreate'],
      );
    });

    it('shows its own words when one of @messages throws', async () => {
      const { page, failures } = await mountWith(() => {
        window.state.onCreate = () => null;
        window.state.messages = { refused: (texts) => texts.toUpperCase() };
      });
      await press(page, 'x', 'Enter');
      await shows(page, 'Could not add x');
      assert.deepEqual(
        (await failures()).map(({ argument }) => argument),
        ['@messages.refused'],
      );
    });

    it('goes on when @onError itself throws', async () => {
      const { page } = await mountWith(() => {
        window.state.search = () => Promise.reject(new Error('offline'));
        window.state.onError = () => null.toast;
      });
      await press(page, 'x');
      await shows(page, 'The search failed');
      assert.match(takeErrors().join('\n'), /^Cannot read properties of null \(reading 'toast'\)$/);
    });
  });
}

it('renders the page on a server, and logs the error', async (t) => {
  const { mock } = t.mock.method(console, 'error', () => {});
  const html = await renderOnServer('withFunctions', {
    control: 'XSelect',
    options: [
      { id: 'a', profile: { name: 'Ada' } },
      { id: 'b', name: 'Bob' },
    ],
    optionLabel: ({ profile }) => profile.name,
  });
  assert.match(html, /Ada.*Bob/s);
  assert.deepEqual(
    mock.calls.map(({ arguments: [error] }) => error.argument),
    ['@optionLabel'],
  );
});
