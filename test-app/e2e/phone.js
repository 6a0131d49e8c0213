// Chromium's emulation of a phone, which has no keyboard of its own.
import { readFileSync } from 'node:fs';

import { rest } from './session.js';

const STYLES = readFileSync(new URL('../../dist/styles.css', import.meta.url), 'utf8');

export const PORTRAIT = { width: 390, height: 700 };
export const LANDSCAPE = { width: 700, height: 390 };

/** Lets the popup follow a change, which takes up to two frames. */
async function settle(page) {
  await rest(page);
  await rest(page);
}

/** Runs in the page. Everything is measured from the visual viewport. */
function look() {
  const { offsetLeft, offsetTop, width, height } = visualViewport;
  const rectOf = (element) => {
    const { top, right, bottom, left } = element.getBoundingClientRect();
    return {
      top: top - offsetTop,
      right: right - offsetLeft,
      bottom: bottom - offsetTop,
      left: left - offsetLeft,
    };
  };
  /** On the screen but for some pixels at its top and bottom, with nothing over it. */
  const isSeen = (element, spared) => {
    const { top, right, bottom, left } = rectOf(element);
    const isHit = (y) =>
      element.contains(document.elementFromPoint((left + right) / 2 + offsetLeft, y + offsetTop));
    return (
      top + spared > 0 && bottom - spared < height && isHit(top + spared) && isHit(bottom - spared)
    );
  };
  const sees = (selector, spared = 2) =>
    [...document.querySelectorAll(selector)].filter((one) => isSeen(one, spared));

  const overlap = (a, b) => Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);

  const popup = document.querySelector('.x-dropdown');
  return {
    screen: { width, height },
    control: rectOf(
      document.querySelector('.x-chip-select__box') ?? document.querySelector('[role=combobox]'),
    ),
    popup: popup && rectOf(popup),
    side: popup?.dataset.side,
    rows: sees('.x-dropdown__row').length,
    listHeight: popup && overlap(rectOf(popup), rectOf(popup.querySelector('.x-dropdown__list'))),
    active: sees('.x-dropdown__row[data-active]')[0]?.textContent,
    // The browser brings only the line of text into view.
    seesInput: sees('input:focus', 14).length > 0,
    seesHeader: sees('.x-dropdown__header').length > 0,
    seesFooter: sees('#more').length > 0,
  };
}

/**
 * Shows the `phone` page.
 *
 * `keyboard` is how the keyboard takes the lower half of the screen. One that "covers" leaves the
 * window as it is, as on iOS and in Chrome for Android. The window is then twice as wide as the
 * phone, and a scale of 2 halves the visual viewport. One that "resizes" shrinks the window.
 */
export async function openPhone(
  session,
  { screen = PORTRAIT, keyboard = 'resizes', top = 20, css = '', isStyled = true, ...state },
) {
  const viewport = { ...screen, width: screen.width * (keyboard === 'covers' ? 2 : 1) };
  const page = await session.mount('phone', state, { viewport, hasTouch: true, isMobile: true });
  const devtools = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    devtools.send('Input.dispatchTouchEvent', { type, touchPoints });

  await page.addStyleTag({
    content: `${isStyled ? STYLES : ''}
      body { margin: 0; height: 2000px; font-family: sans-serif }
      #spot { display: grid; width: 300px; margin-left: 16px; padding-top: ${top}px }
      dialog { margin: 8px; padding: 0; max-height: calc(100% - 16px) }
      ${css}`,
  });
  await page.evaluate(() => document.querySelector('dialog')?.showModal());

  const phone = {
    page,
    look: () => page.evaluate(look),

    /** Puts another control in the page, which is quicker than a new page. */
    async show(control) {
      await page.evaluate((name) => {
        Object.assign(window.state, { control: name, value: undefined, calls: [], heard: [] });
        for (const scroller of document.querySelectorAll('html, dialog')) scroller.scrollTo(0, 0);
      }, control);
      await settle(page);
    },

    async pinch(pageScaleFactor) {
      await devtools.send('Emulation.setPageScaleFactor', { pageScaleFactor });
      await settle(page);
    },

    async setKeyboard(isUp) {
      if (keyboard === 'covers') return phone.pinch(isUp ? 2 : 1);
      await page.setViewportSize({ ...screen, height: screen.height / (isUp ? 2 : 1) });
      await settle(page);
    },

    async type(text) {
      await page.keyboard.type(text);
      await settle(page);
    },

    /** Taps a point of the visual viewport, with a finger of some pixels' radius. */
    async tapAt(x, y, radius = 1) {
      await touch('touchStart', { x, y, radiusX: radius, radiusY: radius });
      await touch('touchEnd');
      await settle(page);
    },

    /** Taps the middle of an element. */
    async tap(selector, radius) {
      const [x, y] = await page.$eval(selector, (element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return [
          x + width / 2 - visualViewport.offsetLeft,
          y + height / 2 - visualViewport.offsetTop,
        ];
      });
      await phone.tapAt(x, y, radius);
    },

    async drag(x, y, down) {
      await touch('touchStart', { x, y });
      for (let step = 1; step <= 8; step++) {
        await touch('touchMove', { x, y: y + (down * step) / 8 });
      }
      // A finger that rests before it lifts leaves no momentum.
      await page.waitForTimeout(200);
      await touch('touchEnd');
      await settle(page);
    },
  };
  await settle(page);
  return phone;
}
