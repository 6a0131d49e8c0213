import { nearest } from '../values/warnings.ts';
import { ARGUMENTS, takersOf, takes, type ComponentName } from './arguments.ts';

/** The arguments of the selects that apps come from, with our names for them. */
const RENAMED: Record<string, string> = {
  selected: 'value',
  allowClear: 'allowEmpty',
  searchEnabled: 'searchable',
  searchField: 'searchBy',
  matcher: 'filter',
  initiallyOpened: 'defaultOpen',
  onOpen: 'onToggle',
  onClose: 'onToggle',
  searchPlaceholder: 'placeholder',
  action: 'onChange',
  update: 'onChange',
  prompt: 'placeholder',
  optionValuePath: 'by',
  optionTargetPath: 'optionValue',
  optionLabelPath: 'optionLabel',
  groupLabelPath: 'groupBy',
  valueKey: 'optionValue',
  displayKey: 'optionLabel',
};

const IN_PLACE = 'Delete it: the popup is always in place, and shows above dialogs.';
const PLACES_ITSELF = 'Delete it: the popup opens on the side that has room.';

/** Advice for the arguments of ember-power-select that we lack. */
const REPLACED: Record<string, string> = {
  triggerClass:
    'Write @classes={{hash root="…"}} for its layout, and a plain class for the look of its input or button.',
  dropdownClass: 'Write @classes={{hash dropdown="…"}}.',
  triggerId: 'Write a plain id.',
  ariaLabel: 'Write a plain aria-label.',
  ariaLabelledBy: 'Write a plain aria-labelledby.',
  ariaDescribedBy: 'Write a plain aria-describedby.',
  ariaInvalid: 'Write a plain aria-invalid.',
  labelText: 'Put it in an <XSelectField @label="…">.',
  selectedItemComponent: 'Write a <:selected> block, or for chips <:chip>.',
  beforeOptionsComponent: 'Write a <:header> block.',
  afterOptionsComponent: 'Write a <:footer> block.',
  groupComponent: 'Write a <:group> block.',
  noMatchesMessageComponent: 'Write an <:empty> block.',
  noMatchesMessage: 'Write @messages={{hash empty="…"}}.',
  loadingMessage: 'Write @messages={{hash loading="…"}}.',
  searchMessage: 'Write @messages={{hash prompt="…"}}.',
  resultCountMessage: 'Write @messages={{hash count=…}}.',
  horizontalPosition: 'Write @align="end", or delete it.',
  matchTriggerWidth: 'Set --x-dropdown-width in your CSS, or delete it.',
  onKeydown: 'Write {{on "keydown" …}}.',
  onFocus: 'Write {{on "focus" …}}.',
  onInput: 'Write {{on "input" …}}.',
  extra: 'Delete it: a block can read your own state.',
  renderInPlace: IN_PLACE,
  destination: IN_PLACE,
  destinationElement: IN_PLACE,
  verticalPosition: PLACES_ITSELF,
  calculatePosition: PLACES_ITSELF,
};

const ATTRIBUTES = ['class', 'id', 'tabindex', 'title', 'autofocus'];

/** What to write in place of an argument that a component does not take. */
export function adviceFor(component: ComponentName, name: string): string {
  if (Object.hasOwn(REPLACED, name)) return REPLACED[name]!;
  if (ATTRIBUTES.includes(name)) return `Write a plain ${name}.`;
  if (component === 'XChipSelect' && name === 'multiple') {
    return 'Delete it: chips are always many.';
  }

  const ours = Object.hasOwn(RENAMED, name) ? RENAMED[name]! : name;
  if (takes(component, ours)) return `Write @${ours}.`;

  const others = takersOf(ours);
  if (others.length > 0) return `Delete it, or use @${ours} on ${others.join(' or ')}.`;

  const suggestion = nearest(name, ARGUMENTS[component]);
  return suggestion ? `Did you mean @${suggestion}?` : 'Delete it.';
}
