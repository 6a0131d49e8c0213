// The popup on a phone's screen, as the keyboard comes and goes.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { LANDSCAPE, openPhone, PORTRAIT } from './phone.js';
import { calls, press, setupSession } from './session.js';

const session = setupSession();

/** What is typed in each, and the value that its row then stands for. */
const TYPING = {
  XDropdownSelect: ['ma', 'Macao'],
  block: ['ma', 'Macao'],
  picker: ['ma', 'Macao'],
  XFilterSelect: ['ma', 'Macao'],
  XChipSelect: ['ma', ['Macao']],
  XTimeSelect: ['9p', '21:00'],
};
const ROW = 44;

async function tapOpen(phone, control) {
  await phone.tap('[role=combobox]');
  if (control === 'picker') await phone.tap('[role=searchbox]');
}

async function open(options) {
  const phone = await openPhone(session, options);
  await tapOpen(phone, options.control);
  return phone;
}

function assertOnScreen(seen, when) {
  const { popup, screen } = seen;
  const found = `${when}: ${JSON.stringify(seen)}`;
  assert.ok(popup, found);
  assert.ok(popup.top >= 0 && popup.bottom <= screen.height, found);
  assert.ok(popup.left > -1 && popup.right < screen.width + 1, found);
  assert.ok(seen.active, found);
}

function assertAtControl(seen, when) {
  const { popup, control, side, screen } = seen;
  const gap = side === 'top' ? control.top - popup.bottom : popup.top - control.bottom;
  const isInLine = Math.abs(popup.left - control.left) < 1.5 || popup.right > screen.width - 5;
  const isAt = gap >= 0 && gap < 10 && isInLine;
  assert.ok(isAt, `${when}: ${JSON.stringify(seen)}`);
}

/** How many rows the roomier side of the control has room for, up to three. */
function rowsThatFit({ control, screen }, kind) {
  const room = Math.max(
    Math.min(control.top, screen.height),
    screen.height - Math.max(0, control.bottom),
  );
  // The margins and borders take up to 20 px, and a search box about as much as a row.
  return Math.min(3, Math.floor((room - 20) / ROW) - (kind === 'picker' ? 1 : 0));
}

async function typeAndPick(phone, control) {
  const [text, value] = TYPING[control];
  await phone.show(control);
  await tapOpen(phone, control);
  assertAtControl(await phone.look(), `${control} opened`);

  await phone.setKeyboard(true);
  assertOnScreen(await phone.look(), `${control} with the keyboard up`);

  await phone.type(text);
  const seen = await phone.look();
  const found = `${control}: ${JSON.stringify(seen)}`;
  assertOnScreen(seen, `${control} after typing`);
  assert.ok(seen.listHeight >= ROW * rowsThatFit(seen, control), found);
  assert.equal(seen.seesInput, !['XDropdownSelect', 'block'].includes(control), found);

  await phone.setKeyboard(false);
  assertOnScreen(await phone.look(), `${control} with the keyboard gone`);
  assertAtControl(await phone.look(), `${control} with the keyboard gone`);

  await press(phone.page, 'Enter');
  assert.deepEqual(await calls(phone.page), [value], control);
}

for (const keyboard of ['covers', 'resizes']) {
  for (const [orientation, screen] of Object.entries({
    portrait: PORTRAIT,
    landscape: LANDSCAPE,
  })) {
    describe(`a keyboard that ${keyboard} the window, in ${orientation}`, () => {
      for (const [place, where] of Object.entries({
        'at the top': { top: 12 },
        'in the middle': { top: screen.height / 2 - 22 },
        'at the bottom': { top: screen.height - 56 },
        'in a modal dialog': { top: screen.height / 2, isInDialog: true },
      })) {
        it(`each dropdown ${place} shows the row that Enter takes`, async () => {
          const options = { screen, keyboard, hasHeaderAndFooter: true, ...where };
          const phone = await openPhone(session, { control: 'picker', ...options });
          for (const control of Object.keys(TYPING)) await typeAndPick(phone, control);
        });
      }
    });
  }
}

describe('pinched in', () => {
  for (const [control, [text]] of Object.entries(TYPING)) {
    for (const dir of ['ltr', 'rtl']) {
      it(`${control} stays on the screen as the user zooms and pans (${dir})`, async () => {
        const phone = await open({ control, top: 150, css: `#spot { direction: ${dir} }` });
        await phone.pinch(2.5);
        assertOnScreen(await phone.look(), 'pinched');

        await phone.page.evaluate(() =>
          document.querySelector('#spot > *').scrollIntoView({ block: 'center', inline: 'end' }),
        );
        await phone.type(text);
        assertOnScreen(await phone.look(), 'panned');
        assert.ok(await phone.page.evaluate(() => visualViewport.offsetLeft > 0));
      });
    }
  }

  it('a tap opens it on the screen, and another picks a row', async () => {
    const phone = await openPhone(session, { control: 'XDropdownSelect', top: 40 });
    await phone.pinch(2);
    await phone.tapAt(80, 60);
    assertOnScreen(await phone.look(), 'opened');
    await phone.tap('[data-label=Albania]');
    assert.deepEqual(await calls(phone.page), ['Albania']);
  });
});

for (const keyboard of ['covers', 'resizes']) {
  describe(`short of room, as a keyboard ${keyboard} the window`, () => {
    const cramped = { keyboard, control: 'XFilterSelect', top: 150, hasHeaderAndFooter: true };

    it('a chosen row far down the list stays in view', async () => {
      const phone = await open({ ...cramped, value: 'Portugal' });
      await phone.setKeyboard(true);
      assert.equal((await phone.look()).active, 'Portugal');
    });

    it('the header and the footer give way to the rows, and to nothing else', async () => {
      const phone = await open(cramped);
      const parts = async () => {
        const { rows, seesHeader, seesFooter } = await phone.look();
        return [Math.min(rows, 3), seesHeader, seesFooter];
      };
      assert.deepEqual(await parts(), [3, true, true]);
      await phone.setKeyboard(true);
      assert.deepEqual(await parts(), [3, false, false]);
      await phone.type('keny');
      assert.deepEqual(await parts(), [1, true, true]);
    });

    it('a picker’s header gives way, and its search box does not', async () => {
      const phone = await open({ ...cramped, control: 'picker', screen: LANDSCAPE, top: 80 });
      await phone.setKeyboard(true);
      await phone.type('ma');
      const { rows, seesInput, seesHeader } = await phone.look();
      assert.deepEqual([rows, seesInput, seesHeader], [3, true, false]);
    });

    it('Tab and a finger still reach them', async () => {
      const phone = await open(cramped);
      await phone.setKeyboard(true);
      await phone.drag(100, (await phone.look()).popup.top + 20, 90);
      assert.equal((await phone.look()).seesHeader, true);

      await press(phone.page, 'ArrowDown');
      assertOnScreen(await phone.look(), 'a key brings the rows back');
      await press(phone.page, 'Tab');
      assert.equal((await phone.look()).seesFooter, true);
    });

    it('a box of chips that fills the screen has its rows over the chips', async () => {
      const value = Array.from({ length: 9 }, (_, i) => `A long tag, number ${i}`);
      const phone = await openPhone(session, { keyboard, control: 'XChipSelect', value });
      await phone.tap('[role=combobox]');
      await phone.setKeyboard(true);
      await phone.type('ma');
      const seen = await phone.look();
      assertOnScreen(seen, 'typed');
      assert.ok(seen.rows >= 3 && seen.seesInput, JSON.stringify(seen));
    });

    it('an input in the footer stays in view as it raises the keyboard', async () => {
      const phone = await open({ ...cramped, css: '* { scroll-behavior: smooth }' });
      await phone.page.$eval('#more', (more) => more.after(document.createElement('input')));
      await phone.tap('#more + input');
      await phone.setKeyboard(true);
      assert.equal((await phone.look()).seesFooter, true);
    });

    it('the app’s own greatest height gives way too', async () => {
      const phone = await open({ ...cramped, css: '.x-dropdown { max-height: 250px }' });
      const { popup } = await phone.look();
      assert.equal(popup.bottom - popup.top, 250);
      await phone.setKeyboard(true);
      assertOnScreen(await phone.look(), 'the keyboard is up');
    });

    it('with no stylesheet, the rows show too', async () => {
      const phone = await open({ ...cramped, top: 330, isStyled: false });
      await phone.setKeyboard(true);
      await phone.type('ma');
      const seen = await phone.look();
      assertOnScreen(seen, 'typed');
      assertAtControl(seen, 'typed');
    });
  });
}

it('only an open popup listens to the viewport', async () => {
  const phone = await openPhone(session, { control: 'XFilterSelect' });
  const devtools = await phone.page.context().newCDPSession(phone.page);
  async function listeners() {
    const { result } = await devtools.send('Runtime.evaluate', { expression: 'visualViewport' });
    const found = await devtools.send('DOMDebugger.getEventListeners', {
      objectId: result.objectId,
    });
    return found.listeners.map(({ type }) => type).sort();
  }

  assert.deepEqual(await listeners(), []);
  await phone.tap('[role=combobox]');
  assert.deepEqual(await listeners(), ['resize', 'scroll']);
  await phone.tap('[data-label=Albania]');
  assert.deepEqual(await listeners(), []);
});
