// What a finger does to a dropdown.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { openPhone } from './phone.js';
import { calls, setupSession } from './session.js';

const session = setupSession();
const INPUTS = { XFilterSelect: 'Kenya', XChipSelect: ['Kenya'], XTimeSelect: '09:30' };
const CONTROLS = ['XDropdownSelect', 'picker', ...Object.keys(INPUTS)];

/** Half the width of a fingertip. */
const FINGER = 20;

const heard = ({ page }) => page.evaluate(() => window.state.heard);

/** A phone shows its keyboard while a text input has the focus, unless that asks for none. */
const hasKeyboard = ({ page }) =>
  page.evaluate(() => document.activeElement.matches('input:not([inputmode=none])'));

async function tapArrow(phone) {
  const { right, top, bottom } = (await phone.look()).control;
  await phone.tapAt(right - 19, (top + bottom) / 2, FINGER);
}

describe('outside an open popup', () => {
  for (const control of CONTROLS) {
    it(`${control}: a drag moves it with the page, and a tap closes it`, async () => {
      const phone = await openPhone(session, { control, top: 250 });
      await phone.tap('[role=combobox]');
      await phone.drag(360, 240, -150);
      const { popup, control: box } = await phone.look();
      assert.ok(box.top < 130 && Math.abs(popup.top - box.bottom) < 10, `${box.top} ${popup.top}`);
      assert.deepEqual(await heard(phone), [true]);

      await phone.tapAt(360, 600);
      assert.deepEqual(await heard(phone), [true, 'leave']);
    });
  }

  it('a drag leaves it open where the page does not scroll, too', async () => {
    const css = 'body { touch-action: none }';
    const phone = await openPhone(session, { control: 'XDropdownSelect', css });
    await phone.tap('[role=combobox]');
    await phone.drag(360, 600, -150);
    assert.deepEqual(await heard(phone), [true]);
  });

  it('a tap that the page cancels closes it', async () => {
    const phone = await openPhone(session, { control: 'XFilterSelect' });
    await phone.tap('[role=combobox]');
    await phone.page.evaluate(() =>
      document.addEventListener('touchend', (event) => event.preventDefault()),
    );
    await phone.tapAt(360, 600);
    assert.deepEqual(await heard(phone), [true, 'leave']);
  });

  it('a tap gives the typed time to the app before the closing', async () => {
    const phone = await openPhone(session, { control: 'XTimeSelect' });
    await phone.page.evaluate(() => (window.state.calls = window.state.heard));
    await phone.tap('[role=combobox]');
    await phone.type('215p');
    await phone.tapAt(360, 600);
    assert.deepEqual(await heard(phone), [true, '14:15', 'leave']);
  });
});

describe('the keyboard', () => {
  for (const [control, value] of Object.entries(INPUTS)) {
    it(`${control}: the arrow opens the list without it, and the text raises it`, async () => {
      const phone = await openPhone(session, { control, value });
      await tapArrow(phone);
      assert.deepEqual([await heard(phone), await hasKeyboard(phone)], [[true], false]);

      await phone.tap('[role=combobox]');
      assert.deepEqual([await heard(phone), await hasKeyboard(phone)], [[true], true]);
      await phone.type('8');
      assert.equal(await phone.page.inputValue('[role=combobox]'), '8', 'it replaces the label');
    });

    it(`${control}: it stays down for a pick, and is back for the next visit`, async () => {
      const phone = await openPhone(session, { control, inputmode: 'search' });
      await tapArrow(phone);
      await phone.tap('[data-active]');
      assert.deepEqual([(await calls(phone.page)).length, await hasKeyboard(phone)], [1, false]);

      await phone.tapAt(360, 600);
      assert.equal(await phone.page.getAttribute('[role=combobox]', 'inputmode'), 'search');
    });
  }

  for (const [control, button] of [
    ['XFilterSelect', '.x-filter-select__clear'],
    ['XChipSelect', '.x-chip__remove'],
  ]) {
    it(`a tap on ${button} does not raise it`, async () => {
      const phone = await openPhone(session, { control, value: INPUTS[control], allowEmpty: true });
      await phone.tap(button, FINGER);
      assert.deepEqual([(await calls(phone.page)).length, await hasKeyboard(phone)], [1, false]);
    });
  }

  it('a mouse on the arrow leaves the input as it is', async () => {
    const phone = await openPhone(session, { control: 'XFilterSelect' });
    const { right, top } = (await phone.look()).control;
    await phone.page.mouse.click(right - 19, top + 20);
    assert.deepEqual([await heard(phone), await hasKeyboard(phone)], [[true], true]);
  });
});

describe('a broad finger', () => {
  for (const control of ['XDropdownSelect', 'XFilterSelect']) {
    it(`${control}: on the arrow, it does not clear`, async () => {
      const phone = await openPhone(session, { control, value: 'Kenya', allowEmpty: true });
      await tapArrow(phone);
      assert.deepEqual([await calls(phone.page), await heard(phone)], [[], [true]]);
    });
  }

  it('in the middle of a short button, it does not clear', async () => {
    const css = '#spot { display: block }';
    const state = { control: 'XDropdownSelect', value: 'Peru', allowEmpty: true };
    const phone = await openPhone(session, { ...state, css });
    await phone.tap('[role=combobox]', 8);
    assert.deepEqual([await calls(phone.page), await heard(phone)], [[], [true]]);
  });

  it('on a short chip’s label, it removes nothing', async () => {
    const phone = await openPhone(session, { control: 'XChipSelect', value: ['UK', 'Peru'] });
    await phone.tap('.x-chip__label', FINGER);
    assert.deepEqual(await calls(phone.page), []);
  });
});
