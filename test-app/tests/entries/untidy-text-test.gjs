// Text as keyboards, spreadsheets and chat give it. filter/untidy-test.js has the same rules for any text.
import { settled } from '@ember/test-helpers';
import { setupRenderingTest } from 'ember-qunit';
import { module, test } from 'qunit';

import { rows } from '../dropdown/page.gjs';
import { key, labels, startPaste, submitted, type } from '../helpers/index.js';
import { paste, realTest } from '../helpers/user.js';
import { CHIPS, chips, SEARCHES, setup } from './page.gjs';

const PERSIAN = 'می\u200cخواهم';
const FAMILY = '👨\u200d👩\u200d👧';
const asNew = (text) => `new ${text}`;

for (const [name, mode] of Object.entries(CHIPS)) {
  module(`entries: an untidy list in ${name}`, function (hooks) {
    setupRenderingTest(hooks);

    for (const [kind, pasted, expected] of [
      ['a line that shows nothing', 'Kenya\n\u200b\nPeru', ['Kenya', 'Peru']],
      ['direction marks around a chip’s label', '\u202abug\u202c\ndocs', ['docs']],
      ['joiners', `${PERSIAN}\n${FAMILY}\u200b`, [PERSIAN, FAMILY]],
      [
        'stray quotes',
        '"Weird Al\nPrince\n12" single\nQueen',
        ['"Weird Al', 'Prince', '12" single', 'Queen'],
      ],
      ['a full-width comma', 'Kenya，Peru', ['Kenya', 'Peru']],
      ['a line separator', 'Kenya\u2028Peru', ['Kenya', 'Peru']],
    ]) {
      realTest(kind, async function (assert) {
        await setup(mode, { value: ['bug'], separators: [','], onCreate: (text) => text });
        await paste(pasted);
        assert.deepEqual(chips(''), ['bug', ...expected]);
      });
    }

    test('a sign still tells two options apart', async function (assert) {
      await setup(mode, { options: ['C', 'C#', 'C++', 'A-', 'A'], onCreate: asNew });
      startPaste('C＋＋\nA−\nC');
      await settled();
      assert.deepEqual(submitted(), ['C++', 'A-', 'C']);
    });
  });
}

for (const [name, mode] of Object.entries(SEARCHES)) {
  module(`entries: an untidy query in ${name}`, function (hooks) {
    setupRenderingTest(hooks);

    for (const [typed, label] of [
      ["Côte d'Ivoire", 'Côte d’Ivoire'],
      ['Guinea–Bissau', 'Guinea-Bissau'],
      ['\u202aPeru\u202c', 'Peru'],
    ]) {
      test(`"${typed}" is the option, and makes no twin`, async function (assert) {
        await setup(mode, { options: [label], onCreate: asNew });
        await type(typed);
        await key('Enter');
        assert.deepEqual(submitted(), [label]);
      });
    }

    for (const [typed, expected] of [
      ['route66', ['Route66 Diner', 'Route 66']],
      ['newzealand', ['New Zealand']],
      ['route ६६', ['Route 66', 'Route66 Diner']],
      ['bosnia and', ['Bosnia & Herzegovina']],
    ]) {
      test(`"${typed}" finds ${expected}`, async function (assert) {
        await setup(mode, {
          options: ['Route 66', 'Route66 Diner', 'New Zealand', 'Bosnia & Herzegovina'],
        });
        await type(typed);
        assert.deepEqual(mode.dropdown ? rows() : labels(), expected);
      });
    }

    test('@search and @onCreate get it tidied', async function (assert) {
      const heard = [];
      await setup(mode, {
        search: (query) => heard.push(query) && [],
        onCreate: (text) => heard.push(text) && text,
      });
      await type(`\u202a fig\u00a0 ${PERSIAN}\u202c`);
      await key('Enter');
      assert.deepEqual(heard, [`fig ${PERSIAN}`, `fig ${PERSIAN}`]);
    });
  });
}
