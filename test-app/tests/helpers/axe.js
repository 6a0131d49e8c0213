import axe from 'axe-core';

/** The ids and places of what axe-core finds. QUnit's own page is left out. */
export async function violations() {
  const results = await axe.run('#ember-testing', { rules: { region: { enabled: false } } });
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
