// Lays out the members of the API as Markdown tables.

/** @import { Member } from './signatures.mjs' */

/** The heading for the arguments of each interface, in the manual's order. The rest are "General". */
const HEADINGS = new Map([
  ['ValueArgs', 'Value'],
  ['ListArgs', 'Options'],
  ['ScheduleArgs', 'Range and steps'],
  ['SearchArgs', 'Search'],
  ['QueryArgs', 'Search'],
  ['ListSizeArgs', 'Search'],
  ['DropdownArgs', 'Popup'],
  ['PopupArgs', 'Popup'],
  ['FormArgs', 'Form'],
]);
/** XTimeSelect declares these itself. */
const VALUE_NAMES = ['value', 'defaultValue', 'onChange', 'onError'];
/** The blocks of these interfaces are listed last. */
const POPUP_BLOCKS = ['HeaderAndFooterBlocks', 'GroupBlock'];
const MOST_IN_ONE_TABLE = 15;
const ORDER = ['Value', 'Options', 'Range and steps', 'General', 'Search', 'Popup', 'Form'];

/** @param {string} text */
const code = (text) => text && `\`${text}\``;

/** @param {string[][]} rows the first is the head */
function table([head, ...body]) {
  return [head, head.map(() => '---'), ...body]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

/** @param {Member} member */
function defaultOf({ defaultValue, isRequired, type }) {
  if (isRequired) return 'Required';
  return defaultValue ?? (type === 'boolean' ? '`false`' : 'None');
}

/**
 * @param {string} kind
 * @param {string} prefix
 * @param {Member[]} members
 */
const tableWithDefaults = (kind, prefix, members) =>
  table([
    [kind, 'Description', 'Type', 'Default'],
    ...members.map((one) => [
      code(prefix + one.name),
      one.description,
      code(one.type),
      defaultOf(one),
    ]),
  ]);

/** @param {Member[]} members */
function argumentTables(members) {
  /** @param {Member} member */
  const headingOf = ({ name, declaredIn = '' }) =>
    VALUE_NAMES.includes(name) ? 'Value' : (HEADINGS.get(declaredIn) ?? 'General');
  /** @param {Member} member */
  const placeOf = ({ declaredIn = '' }) =>
    declaredIn === 'BlocksArgs' ? Infinity : [...HEADINGS.keys()].indexOf(declaredIn);

  const sorted = members.toSorted((one, other) => placeOf(one) - placeOf(other));
  const headings = ORDER.filter((heading) => sorted.some((one) => headingOf(one) === heading));
  if (members.length <= MOST_IN_ONE_TABLE) return tableWithDefaults('Argument', '@', sorted);

  return headings
    .map((heading) => {
      const own = sorted.filter((one) => headingOf(one) === heading);
      return `### ${heading}\n\n${tableWithDefaults('Argument', '@', own)}`;
    })
    .join('\n\n');
}

/** @param {Member} block */
const tagOf = ({ name, parameters }) =>
  parameters.length > 0 ? `<:${name} as |${parameters.join(' ')}|>` : `<:${name}>`;

/**
 * @param {string} subject such as "XSelect arguments"
 * @param {Member[]} members
 */
export function tablesFor(subject, members) {
  const [owner, kind] = subject.split(' ');
  if (kind === 'arguments') return argumentTables(members);
  if (kind === 'settings') return tableWithDefaults('Setting', '', members);

  /** @param {Member} member */
  const nameOf = (member) => (kind === 'blocks' ? tagOf(member) : `${owner}.${member.name}`);
  /** @param {Member} member */
  const isOfPopup = ({ declaredIn = '' }) => POPUP_BLOCKS.includes(declaredIn);

  const sorted = members.toSorted((one, other) => +isOfPopup(one) - +isOfPopup(other));
  return table([
    kind === 'blocks' ? ['Block', 'Description', 'Receives'] : ['Property', 'Description', 'Type'],
    ...sorted.map((one) => [code(nameOf(one)), one.description, code(one.type) || 'Nothing']),
  ]);
}
