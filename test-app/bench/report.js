/** @typedef {Record<string, Record<string, number>>} Table medians by contender, then by operation */

/** @param {number} value */
const format = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en') : value.toPrecision(3);

/** @param {string[][]} rows the first is the heading */
function printMarkdown([heading, ...rows]) {
  const rule = heading.map((_, i) => (i ? '--:' : '---'));
  console.log(
    `\n${[heading, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`,
  );
}

/** @type {(title: string, table: Table) => void} */
export function printTable(title, table) {
  const operations = [...new Set(Object.values(table).flatMap(Object.keys))];
  printMarkdown([
    [title, ...operations],
    ...Object.entries(table).map(([name, row]) => [
      name,
      ...operations.map((operation) => (operation in row ? format(row[operation]) : '')),
    ]),
  ]);
}

/** @type {[table: string, operation: string, contender: string, baseline: string, limit: number, baselineOperation?: string][]} */
const TARGETS = [
  ['Table', 'first render', 'lazy', 'ember-power-select', 0.5],
  ['Table', 'first render', 'lazy', 'hand-written', 0.1],
  ['Table', 'first render', 'dropdown', 'ember-power-select', 0.55],
  ['Table', 'first render', 'button', 'ember-power-select', 0.45],
  ['Table', 'first render', 'block button', 'ember-power-select', 4],
  ['Table', 'first render', 'mixed button', 'ember-power-select', 1.3],
  ['Dropdown', 'open', 'button', 'ember-power-select', 0.1],
  ['Table', 'first render', 'picker', 'button', 1],
  ['Dropdown', 'open', 'picker', 'ember-power-select', 0.1],
  ['Dropdown', 'keystroke', 'picker', 'ember-power-select', 0.25],
  ['A crowd', 'open', 'among 2,000', 'alone', 1.5],
  ['A crowd', 'open', 'among 2,000', 'ember-power-select', 0.35],
  ['A crowd', 'append (script)', 'among 2,000', 'ember-power-select', 2],
  ['Arrow keys', 'key', 'row 20,000', 'row 20', 1.1],
  ['Dropdown', 'open', '5,000 items', 'ember-power-select', 0.1],
  ['Dropdown', 'keystroke', '5,000 items', 'ember-power-select', 0.25],
  ['Dropdown', 'open', '100,000 items', '5,000 items', 20],
  ['Long text', 'keystroke (script)', 'query, 1,000', 'query, 100', 10],
  ['Long text', 'keystroke (script)', 'query, 1 MB', 'query, 100 kB', 10],
  ['Long text', 'keystroke (script)', 'labels, 1 MB', 'labels, 100 kB', 10],
  ['10,000 options', 'append one (script)', 'blockless', 'hand-written', 1],
  ['10,000 options', 'first render (script)', 'blockless', 'hand-written', 0.5],
  ['10,000 options', 'replace list (script)', 'blockless', 'hand-written', 0.6],
  ['10,000 options', 'value change (script)', 'blockless', 'hand-written', 0.1],
  ['10,000 options', 'heap', 'blockless', 'hand-written', 1.25],
  ['10,000 options', 'first render (script)', 'block', 'contextual', 1.15],
  ['10,000 options', 'value change (script)', 'block', 'contextual', 0.15],
  ['500 selects', 'first render', 'blockless', 'contextual', 1.5],
  ['500 selects', 'first render', 'block', 'contextual', 1.5],
  ['XFilterSelect', 'slowest keystroke', '100,000 items', 'hand-written, 1,000', 1, 'first render'],
  ['XFilterSelect', 'mean keystroke (script)', '1,000,000 items', '100,000 items', 12],
];

/** @param {Record<string, Table>} tables */
export function printTargets(tables) {
  const rows = TARGETS.flatMap(
    ([title, operation, contender, baseline, limit, baselineOperation = operation]) => {
      const [own, other] = [
        tables[title]?.[contender]?.[operation],
        tables[title]?.[baseline]?.[baselineOperation],
      ];
      const ratio = own / other;
      if (Number.isNaN(ratio)) return [];
      return [
        [
          `${title}: ${contender}, ${operation}`,
          format(own),
          `${baseline}: ${format(other)}`,
          ratio.toFixed(2),
          `${limit}${ratio > limit ? ' (missed)' : ''}`,
        ],
      ];
    },
  );
  printMarkdown([['Work', 'Ours', 'Against', 'Ratio', 'Target'], ...rows]);

  const [small, large] = [tables['10,000, multiple, hidden'], tables['100,000, multiple, hidden']];
  if (!small || !large) return;

  const growth = Object.entries(large).map(([name, row]) => [
    name,
    Object.fromEntries(
      Object.entries(row)
        .filter(([operation]) => operation.endsWith('(script)'))
        .map(([operation, value]) => [operation, value / small[name][operation]]),
    ),
  ]);
  printTable('Growth from 10,000 to 100,000, multiple', Object.fromEntries(growth));
}
