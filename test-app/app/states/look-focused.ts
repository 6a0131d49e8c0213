import { modifier } from 'ember-modifier';

const FOCUS = /:focus(-visible|-within)?(?![\w-])/g;

/** Has each rule for the focus also match an element with `data-focus`, and what is around that. */
function widen(rules: CSSRuleList): void {
  for (const rule of rules) {
    if (rule instanceof CSSStyleRule && !rule.selectorText.includes('[data-focus]')) {
      const widened = rule.selectorText.replace(FOCUS, (selector, kind) =>
        kind === '-within'
          ? `:is(${selector}, [data-focus], :where(:has([data-focus])))`
          : `:is(${selector}, [data-focus])`,
      );
      if (widened !== rule.selectorText) rule.selectorText = widened;
    }
    if ('cssRules' in rule) widen(rule.cssRules as CSSRuleList);
  }
}

/** Gives the control in an element the look that the page's own styles give it when it has the focus. */
export default modifier((element: Element) => {
  for (const sheet of document.styleSheets) widen(sheet.cssRules);
  const focused =
    element.querySelector('.x-dropdown__search') ??
    element.querySelector('[data-field]:is(button, input), select');
  focused!.toggleAttribute('data-focus', true);
});
