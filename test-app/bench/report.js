/** @typedef {Record<string, Record<string, number>>} Table medians by contender, then by operation */

/** @param {number} value */
const format = (value) =>
  value >= 100 ? Math.round(value).toLocaleString('en') : value.toFixed(value >= 10 ? 1 : 2);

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
  ['10,000, single', 'first render', 'blockless', 'hand-written', 0.8],
  ['10,000, single', 'value change', 'blockless', 'hand-written', 0.1],
  ['10,000, single', 'replace list', 'blockless', 'hand-written', 1],
  ['10,000, single', 'heap', 'blockless', 'hand-written', 1.25],
  ['10,000, single', 'first render', 'block', 'contextual', 1.15],
  ['10,000, single', 'value change', 'block', 'contextual', 0.15],
  ['500 selects', 'first render', 'blockless', 'contextual', 1.5],
  ['500 selects', 'first render', 'block', 'contextual', 1.5],
  ['XFilterSelect', 'slowest keystroke', '100,000 items', 'hand-written, 1,000', 1, 'first render'],
  ['XFilterSelect', 'mean keystroke', '1,000,000 items', '100,000 items', 12],
];

/** @param {Record<string, Table>} tables */
export function printTargets(tables) {
  const rows = TARGETS.flatMap(
    ([title, operation, contender, baseline, limit, baselineOperation = operation]) => {
      const ratio =
        tables[title]?.[contender]?.[operation] / tables[title]?.[baseline]?.[baselineOperation];
      if (Number.isNaN(ratio)) return [];
      return [
        [
          `${title}: ${contender}, ${operation}`,
          baseline,
          ratio.toFixed(2),
          `${limit}${ratio > limit ? ' (missed)' : ''}`,
        ],
      ];
    },
  );
  printMarkdown([['Measure', 'Against', 'Ratio', 'Target'], ...rows]);

  for (const mode of ['single', 'multiple']) {
    const [small, large] = [tables[`10,000, ${mode}`], tables[`100,000, ${mode}`]];
    if (!small || !large) continue;

    const growth = Object.entries(large).map(([name, row]) => [
      name,
      // Heap is given for each option, so its total grows ten times as much.
      Object.fromEntries(
        Object.entries(row).map(([operation, value]) => [
          operation,
          (value / small[name][operation]) * (operation === 'heap' ? 10 : 1),
        ]),
      ),
    ]);
    printTable(`Growth from 10,000 to 100,000, ${mode}`, Object.fromEntries(growth));
  }
}
