// The arguments that each component takes. signature-check.ts fails to compile if a list and its
// signature differ.

const VALUE = ['value', 'defaultValue', 'onChange', 'onError'] as const;
const FORM = [
  'name',
  'form',
  'required',
  'disabled',
  'readonly',
  'customValidity',
  'field',
  'onBlur',
] as const;
const LIST = [
  'options',
  'by',
  'optionValue',
  'optionLabel',
  'optionDisabled',
  'groupBy',
  'showUnlisted',
  'loading',
  'placeholder',
] as const;
const SELECT = [
  'multiple',
  'keepUnlisted',
  'allowEmpty',
  'tabindex',
  'title',
  'autofocus',
  'onFocusOut',
  'onClick',
] as const;
const PARTS = ['classes', 'messages', 'blocks'] as const;

export const POPUP = [
  'onToggle',
  'closeOnSelect',
  'selectOnTab',
  'defaultOpen',
  'align',
  'side',
] as const;
export const SERVER = ['searchMore', 'debounce', 'minLength'] as const;
export const MATCHING = ['searchBy', 'filter'] as const;
export const LIST_SIZE = ['limit', 'size'] as const;

/** What every control that searches takes. */
export const SEARCHING = [
  ...SERVER,
  ...MATCHING,
  'search',
  'onQuery',
  'onCreate',
  'createPosition',
] as const;

const SEARCH = [
  ...VALUE,
  ...FORM,
  ...LIST,
  ...PARTS,
  ...POPUP,
  ...SEARCHING,
  ...LIST_SIZE,
  'dropdown',
  'loadItems',
] as const;

export const ARGUMENTS = {
  XSelect: [...VALUE, ...FORM, ...LIST, ...SELECT, 'rich', 'lazy', 'size', 'blocks'],
  XDropdownSelect: [
    ...VALUE,
    ...FORM,
    ...LIST,
    ...SELECT,
    ...PARTS,
    ...POPUP,
    ...SEARCHING,
    'searchable',
    'searchPlaceholder',
    'loadItems',
  ],
  XFilterSelect: [...SEARCH, 'multiple', 'allowEmpty'],
  XChipSelect: [...SEARCH, 'filterable', 'max', 'separators', 'canRemove', 'keepChosen'],
  XTimeSelect: [
    ...VALUE,
    ...FORM,
    ...PARTS,
    ...POPUP,
    'dropdown',
    'placeholder',
    'locale',
    'editable',
    'enforceSteps',
    'hourStep',
    'minuteStep',
    'min',
    'max',
  ],
  XSelectField: [
    ...PARTS,
    'label',
    'description',
    'errors',
    'invalid',
    'required',
    'optional',
    'id',
    'describedBy',
    'onClear',
  ],
} as const;

export type ComponentName = keyof typeof ARGUMENTS;

export const takersOf = (name: string): ComponentName[] =>
  (Object.keys(ARGUMENTS) as ComponentName[]).filter((component) => takes(component, name));

export const takes = (component: ComponentName, name: string): boolean =>
  (ARGUMENTS[component] as readonly string[]).includes(name);
