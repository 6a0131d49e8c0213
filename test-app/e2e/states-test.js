// The controls look like one family: geometry and contrast, on the gallery's page of every state.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

import { PHONE, press, setupSession, violations } from './session.js';

const session = setupSession();
const PAGES = {
  'styles.css': '/#/states',
  'no stylesheet': '/unstyled.html',
  Bootstrap: '/bootstrap.html?states',
  Tailwind: '/tailwind.html?states',
};
const STATES = ['empty', 'chosen', 'focused', 'loading', 'invalid', 'disabled', 'readonly'];

/** The box of each control that is one line high and drops down. */
const BOX =
  ':is(.x-select:not([size], [multiple]), [role=combobox]:not(.x-chip-select__input), .x-chip-select__box)';

const cell = (state, control) => `#${state} [data-control="${control}"]`;

async function open(name, { css, ...options } = {}) {
  const page = await session.visit(PAGES[name], { reducedMotion: 'reduce', ...options });
  await page.waitForSelector('#readonly .x-chip');
  if (css) await page.addStyleTag({ content: css });
  return page;
}

/** Some properties of each element, or of its pseudo-element, as one text. */
const stylesOf = (page, selector, names, pseudo) =>
  page.$$eval(
    selector,
    (elements, [names, pseudo]) =>
      elements.map((one) => names.map((name) => getComputedStyle(one, pseudo)[name]).join(' ')),
    [names, pseudo],
  );

const rectsOf = (page, selector) =>
  page.$$eval(selector, (elements) => elements.map((one) => one.getBoundingClientRect().toJSON()));

/** Asserts that several things are the same, and returns what they are. */
function assertOne(values, what) {
  assert.ok(values.length > 1, `${what}: found ${values.length}`);
  assert.deepEqual([...new Set(values)], [values[0]], what);
  return values[0];
}

/** WCAG's ratio between two colours, of which the first may be translucent. */
const contrastOf = (page, colours) =>
  page.evaluate(([front, back]) => {
    const canvas = new OffscreenCanvas(1, 1).getContext('2d');
    const [behind, before] = [back, front].map((colour) => {
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
      const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
        .map((channel) => channel / 255)
        .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
      return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
    });
    return Math.max(before / behind, behind / before);
  }, colours);

const BORDER = ['borderTopWidth', 'borderTopStyle', 'borderTopColor', 'borderTopLeftRadius'];
const LOOK = [...BORDER, 'boxShadow', 'backgroundColor', 'backgroundImage', 'backgroundSize'];
const RING = ['outlineWidth', 'outlineStyle', 'outlineColor', 'outlineOffset'];

describe('with styles.css', () => {
  for (const [mode, height, options] of [
    ['light', 40, {}],
    ['dark', 40, { colorScheme: 'dark' }],
    ['forced colours', 40, { forcedColors: 'active' }],
    ['200% text', 80, { css: ':root { font-size: 200% }' }],
    ['a phone', 44, PHONE],
  ]) {
    it(`each state has one look and one height, and a look of its own (${mode})`, async () => {
      const page = await open('styles.css', options);
      const looks = {};
      for (const state of STATES) {
        looks[state] = assertOne(await stylesOf(page, `#${state} ${BOX}`, LOOK), state);
        const heights = (await rectsOf(page, `#${state} ${BOX}`)).map((rect) => rect.height);
        assert.equal(assertOne(heights, state), height, state);
      }

      const special = ['chosen', 'loading', 'invalid', 'disabled', 'readonly'];
      assert.equal(new Set(special.map((state) => looks[state])).size, special.length);
      assertOne(
        await stylesOf(page, '#invalid :is(input[type=search], .x-select)', BORDER),
        'inline',
      );
    });
  }

  it('the focus ring is one, and is the one in the pictures', async () => {
    const page = await open('styles.css');
    const focused = `${BOX}:is([data-focus], :has([data-focus]))`;
    const ring = assertOne(await stylesOf(page, `#focused ${focused}`, RING), 'the pictures');

    for (const box of await page.locator(`#chosen ${BOX}`).all()) {
      const shown = await box.evaluate((one, names) => {
        (one.querySelector('input') ?? one).focus();
        return names.map((name) => getComputedStyle(one)[name]).join(' ');
      }, RING);
      assert.equal(shown, ring);
    }
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`a value, a chip and a row begin on one line, and share a middle (${dir})`, async () => {
      const page = await open('styles.css');
      await page.evaluate((dir) => (document.dir = dir), dir);
      const textIn = (control, selector) =>
        page.$eval(`${control} ${selector}`, (element) => {
          const box = element.closest('[data-control]').querySelector('.x-select-field__control');
          const range = document.createRange();
          range.selectNodeContents(element);
          const [text, own] = [range, box].map((one) => one.getBoundingClientRect());
          const start = document.dir === 'rtl' ? own.right - text.right : text.left - own.left;
          return [start, text.y + text.height / 2 - own.y].map(Math.round);
        });

      const value = await textIn(cell('chosen', 'XDropdownSelect'), '.x-dropdown-select__face');
      assert.deepEqual(value, [13, 20]);
      assert.deepEqual(await textIn(cell('chosen', 'XChipSelect'), '.x-chip__label'), value);
      assert.deepEqual(await textIn(cell('chosen', 'XSelect, rich'), 'selectedcontent'), value);
      for (const part of ['.x-dropdown__row > div', '.x-dropdown__group']) {
        assert.equal((await textIn(cell('open', 'XFilterSelect'), part))[0], value[0], part);
      }
      const inputs = `#chosen ${BOX}:not(.x-chip-select__box)`;
      assertOne(
        await stylesOf(page, inputs, ['paddingInlineStart', 'paddingTop', 'fontSize']),
        'inputs',
      );
    });
  }

  it('chips are the same inline and in a dropdown', async () => {
    const page = await open('styles.css');
    const names = [...BORDER, 'width', 'height', 'fontSize', 'color', 'backgroundColor'];
    for (const state of ['chosen', 'disabled', 'readonly']) {
      assertOne(await stylesOf(page, `#${state} .x-chip`, names), state);
    }
  });

  it('a rich list, a popup and its picture have the same rows, headings and ticks', async () => {
    const page = await open('styles.css');
    const ROW = ['height', 'paddingInlineStart', 'borderTopLeftRadius', 'fontSize', 'fontWeight'];
    const TICK = ['width', 'height', 'borderRightWidth', 'borderRightColor', 'rotate'];
    const HEADING = ['fontSize', 'fontWeight', 'color'];
    const POPUP = [...BORDER, 'backgroundColor', 'boxShadow'];
    const first = async (...args) => (await stylesOf(page, ...args))[0];
    const popupIn = async (scope) => [
      await first(`${scope} [aria-selected=true]`, ROW),
      await first(`${scope} [aria-selected=true]`, TICK, '::after'),
      await first(`${scope} .x-dropdown__group`, HEADING),
      await first(`${scope} .x-dropdown`, POPUP),
    ];

    await page.click(`${cell('chosen', 'XDropdownSelect')} [role=combobox]`);
    const popup = await popupIn('#chosen');
    assert.deepEqual(await popupIn('#open'), popup);

    await press(page, 'Escape');
    await page.click('#chosen [data-rich]');
    assert.deepEqual(
      [
        await first('#chosen [data-rich] :checked', ROW),
        await first('#chosen [data-rich] :checked', TICK, '::checkmark'),
        await first('#chosen [data-rich] optgroup', HEADING),
        await first('#chosen [data-rich]', POPUP, '::picker(select)'),
      ],
      popup,
    );
  });

  it('under a finger the text is 16 px, and Clear and a chip’s button are 44 px and apart', async () => {
    const page = await open('styles.css', { ...PHONE, css: ':root { font-size: 12px }' });
    const sizes = await stylesOf(
      page,
      '.state :is(input:not([hidden], [type=hidden]), .x-select)',
      ['fontSize'],
    );
    assert.equal(assertOne(sizes, 'text'), '16px');

    const buttons = await rectsOf(page, '#many :is(.x-chip__remove, [aria-label=Clear])');
    assert.equal(
      assertOne(
        buttons.flatMap(({ width, height }) => [width, height]),
        'buttons',
      ),
      44,
    );
    const touches = (a, b) =>
      a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
    assert.ok(buttons.every((a) => buttons.every((b) => a === b || !touches(a, b))));
  });
});

for (const colorScheme of ['light', 'dark']) {
  const ACTIVE = `${cell('open', 'Picker')} [data-active]`;
  const CHOSEN = `${cell('open', 'Picker')} [aria-selected=true]`;
  const POPUP = ['#open .x-dropdown', 'backgroundColor'];
  const CONTROL = [`#chosen ${BOX}`, 'backgroundColor'];

  /** Each is a colour, and what it lies on. */
  const MARKS = {
    'styles.css': {
      'the active row, on the popup': [[ACTIVE, 'boxShadow'], POPUP],
      'the active row, on its tint': [
        [ACTIVE, 'boxShadow'],
        [ACTIVE, 'backgroundColor'],
      ],
      'an empty box': [
        [ACTIVE, 'borderTopColor', '::before'],
        [ACTIVE, 'backgroundColor'],
      ],
      'a tick in a box': [
        [CHOSEN, 'borderRightColor', '::after'],
        [CHOSEN, 'backgroundColor', '::before'],
      ],
      'a tick': [['#open [aria-selected=true]', 'borderRightColor', '::after'], POPUP],
      'a border': [[`#chosen ${BOX}`, 'borderTopColor'], CONTROL],
      'an invalid border': [[`#invalid ${BOX}`, 'borderTopColor'], CONTROL],
      'the arrow': [[`#chosen ${BOX}`, 'backgroundImage'], CONTROL],
      'the focus ring': [['#focused [data-focus]', 'outlineColor'], CONTROL],
      'a chip’s button': [
        ['#chosen .x-chip__remove', 'color'],
        ['#chosen .x-chip', 'backgroundColor'],
      ],
      'the count': [
        ['[data-count]', 'color', '::before'],
        ['[data-count]', 'backgroundColor', '::before'],
        4.5,
      ],
    },
    'no stylesheet': { 'the active row': [[ACTIVE, 'boxShadow'], POPUP] },
  };

  for (const [name, marks] of Object.entries(MARKS)) {
    it(`every mark has enough contrast, with ${name} (${colorScheme})`, async () => {
      const page = await open(name, { colorScheme });
      async function colourOf([selector, property, pseudo]) {
        const [value] = await stylesOf(page, selector, [property], pseudo);
        return /(rgba?|color)\([^)]+\)/.exec(value)[0];
      }
      for (const [mark, [front, back, least = 3]] of Object.entries(marks)) {
        const ratio = await contrastOf(page, [await colourOf(front), await colourOf(back)]);
        assert.ok(ratio >= least, `${mark}: ${ratio}`);
      }
    });
  }

  it(`every state passes axe-core (${colorScheme})`, async () => {
    assert.deepEqual(await violations(await open('styles.css', { colorScheme })), []);
  });
}

it('in forced colours, a tick shows in its box', async () => {
  const page = await open('styles.css', { forcedColors: 'active' });
  const row = `${cell('open', 'Picker')} [aria-selected=true]`;
  const [tick] = await stylesOf(page, row, ['borderRightColor'], '::after');
  const [box] = await stylesOf(page, row, ['backgroundColor'], '::before');
  assert.ok((await contrastOf(page, [tick, box])) >= 3);
});

for (const name of Object.keys(PAGES)) {
  describe(`every state, with ${name}`, () => {
    it('fits in 320 px, with inputs of 16 px in the dropdowns', async () => {
      const page = await open(name, PHONE);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
      const sizes = await stylesOf(page, 'input[role=combobox], .x-dropdown__search', ['fontSize']);
      assert.equal(assertOne(sizes, 'text'), '16px');
    });

    it('keeps the text clear of Clear', async () => {
      const page = await open(name);
      for (const control of ['XDropdownSelect', 'XFilterSelect']) {
        const [box, clear] = await rectsOf(
          page,
          `${cell('many', control)} :is([role=combobox], [aria-label=Clear])`,
        );
        const [padding] = await stylesOf(page, `${cell('many', control)} [role=combobox]`, [
          'paddingRight',
        ]);
        assert.ok(box.right - parseFloat(padding) <= clear.left + 1, control);
      }
    });

    it('has a popup as wide as its control, whose marks leave a word whole', async () => {
      const page = await open(name);
      const input = `${cell('empty', 'XFilterSelect')} input`;
      await page.fill(input, 'ap');
      await page.waitForSelector('mark');
      const [control, popup] = await rectsOf(page, `${input}, #empty .x-dropdown`);
      assert.ok(Math.abs(popup.width - control.width) < 1, `${popup.width} ${control.width}`);
      assert.equal(
        assertOne(await stylesOf(page, 'mark', ['padding', 'margin']), 'marks'),
        '0px 0px',
      );
    });
  });
}

for (const name of ['styles.css', 'Bootstrap', 'Tailwind']) {
  it(`with ${name}, a chip’s button is 24 px or more, and every control looks busy`, async () => {
    const page = await open(name);
    const buttons = await rectsOf(page, '#many .x-chip__remove');
    assert.ok(Math.min(...buttons.flatMap(({ width, height }) => [width, height])) >= 24);

    const [idle, busy] = await Promise.all(
      ['empty', 'loading'].map((state) => stylesOf(page, `#${state} ${BOX}`, ['backgroundColor'])),
    );
    assert.notEqual(assertOne(busy, 'busy'), assertOne(idle, 'idle'));
  });
}
