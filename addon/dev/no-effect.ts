// The arguments and blocks that a component takes, but that do nothing beside its other arguments.
import { LIST_SIZE, POPUP, SEARCHING, SERVER, takes, type ComponentName } from './arguments.ts';

export type Args = Record<string, unknown>;
export type Blocks = Partial<Record<string, boolean>>;

/** When it holds, these arguments and blocks do nothing. The words follow "does nothing". */
type Rule = [holds: unknown, names: readonly string[], words: string];

const at = (names: readonly string[]) => names.map((name) => `@${name}`);

const POPUP_BLOCKS = ['<:header>', '<:footer>', '<:group>', '<:rowActions>'];
const TRUE_BY_DEFAULT = ['@closeOnSelect', '@selectOnTab'];
const NEEDS_DROPDOWN = 'inline. Add @dropdown={{true}}, or delete it.';
const ONLY_INLINE = 'under @dropdown. Delete it.';

const NEEDS_SEARCHABLE: Rule = [
  true,
  at([...SEARCHING, 'searchPlaceholder']),
  'without a search. Add @searchable={{true}}, or delete it.',
];

const searchRules = (args: Args): Rule[] => [
  [!('onCreate' in args), ['@createPosition'], 'without @onCreate. Delete it.'],
  [!('search' in args), at(SERVER), 'without @search. Delete it.'],
  [args['search'], ['@filter'], 'with @search, whose answer is listed as it is. Delete it.'],
];

const inputRules = (args: Args): Rule[] => [
  [true, ['<:default>'], 'here. For the content of each option, write <:option as |item|>.'],
  [true, ['<:trigger>'], 'here. Use XDropdownSelect with @searchable={{true}}.'],
  [!args['dropdown'], [...at(POPUP), '@createPosition', ...POPUP_BLOCKS], NEEDS_DROPDOWN],
  [args['dropdown'], ['@size'], 'under @dropdown. Set --x-dropdown-height in your CSS.'],
  ...searchRules(args),
];

const pickerRules = (args: Args, blocks: Blocks): Rule[] => [
  ...searchRules(args),
  [
    blocks['default'] && !('options' in args),
    ['@searchBy', '@filter'],
    'for the options of a block, which are matched by their labels. Put the text in their @label, or use @options.',
  ],
];

const RULES: Partial<Record<ComponentName, (args: Args, blocks: Blocks) => Rule[]>> = {
  XSelect: (_, blocks) => [
    [
      true,
      ['<:selected>', '<:empty>', ...POPUP_BLOCKS],
      'in a native select. Use XDropdownSelect.',
    ],
    [
      blocks['default'],
      ['@lazy', '@showUnlisted'],
      'with a default block. Delete it, or move the options of the block into @options.',
    ],
    [
      blocks['option'],
      ['@lazy'],
      'with <:option>. Delete it, or delete the block, and with that the markup of the options.',
    ],
  ],
  XDropdownSelect: (args, blocks) => [
    // `@searchable` may be false for now, and true later.
    ...('searchable' in args ? pickerRules(args, blocks) : [NEEDS_SEARCHABLE]),
    [
      blocks['trigger'],
      ['<:selected>'],
      'with <:trigger>, which is all of the button. Move its content there.',
    ],
  ],
  XFilterSelect: (args) => [
    ...inputRules(args),
    [!args['dropdown'], ['<:selected>'], NEEDS_DROPDOWN],
    [args['dropdown'], ['<:actions>'], 'under @dropdown. Write <:rowActions> or <:footer>.'],
    [true, ['<:chip>'], 'here. Write <:selected>, or use XChipSelect.'],
  ],
  XChipSelect: (args) => [
    ...inputRules(args),
    [true, ['<:selected>'], 'here. Write <:chip as |value|>.'],
    [
      !args['dropdown'] && !args['filterable'] && !args['search'] && !args['keepChosen'],
      ['@filter', ...at(LIST_SIZE), '<:empty>'],
      'without a search. Add @filterable={{true}}, or delete it.',
    ],
    [
      args['onCreate'] && !args['search'] && !('options' in args),
      ['@keepChosen'],
      'without @options or @search. Delete it.',
    ],
  ],
  XTimeSelect: (args) => [
    [
      true,
      ['<:default>', '<:option>', '<:selected>'],
      'here. @locale decides how a time is written.',
    ],
    [!args['dropdown'], [...at(POPUP), ...POPUP_BLOCKS, '@placeholder'], NEEDS_DROPDOWN],
    [args['dropdown'], ['@editable'], ONLY_INLINE],
  ],
};

/** A wrapper may pass on what it was not given, so an empty argument does not count. */
export function noEffectWarnings(component: ComponentName, args: Args, blocks: Blocks): string[] {
  function isPassed(name: string): boolean {
    if (name.startsWith('<')) return !!blocks[name.slice(2, -1)];

    const value = takes(component, name.slice(1)) ? args[name.slice(1)] : undefined;
    return value != null && (value !== false || TRUE_BY_DEFAULT.includes(name));
  }

  return (RULES[component]?.(args, blocks) ?? []).flatMap(([holds, names, words]) =>
    (holds ? names.filter(isPassed) : []).map(
      (name) => `${name === '<:default>' ? 'a default block' : name} does nothing ${words}`,
    ),
  );
}
