// What to write for each argument of ember-power-select and ember-power-select-with-create that we
// do not have. docs/from-power-select.md says the same at more length.
import { takes, type ComponentName } from './arguments.ts';

type Advice = string | ((component: ComponentName) => string);

/** Advice to write one of our arguments, which a component may not take either. */
export interface Renaming {
  ours: string;
  advice?: string;
}

const TOGGLE =
  'It receives true on opening and false on closing, so test for the one that you want. It cannot prevent either.';

export const RENAMED: Record<string, Renaming> = {
  selected: {
    ours: 'value',
    advice:
      'If the options may lack it, add @showUnlisted={{true}}. If your items are { value, label }, add an @optionValue that returns the item.',
  },
  allowClear: { ours: 'allowEmpty' },
  searchEnabled: { ours: 'searchable' },
  searchField: {
    ours: 'optionLabel',
    advice:
      'If that field is not the text that a row shows, give it to @searchBy, and name the text with @optionLabel.',
  },
  matcher: {
    ours: 'filter',
    advice:
      'It must return true or false, so wrap your function: (item, query) => matcher(item, query) >= 0.',
  },
  onInput: {
    ours: 'onQuery',
    advice: 'It receives only the text, and "" as the query ends. Its result is ignored.',
  },
  onOpen: { ours: 'onToggle', advice: TOGGLE },
  onClose: { ours: 'onToggle', advice: TOGGLE },
  initiallyOpened: { ours: 'defaultOpen', advice: 'It also takes the focus.' },
  verticalPosition: {
    ours: 'side',
    advice: 'Its values are "top" for "above", and "bottom" for "below" and "auto".',
  },
  horizontalPosition: {
    ours: 'align',
    advice: 'Its values are "start" for "left", and "end" for "right".',
  },
  showCreatePosition: {
    ours: 'createPosition',
    advice: 'Its values are "first" for "top", and "last" for "bottom".',
  },
};

const attribute = (name: string) => `Write a plain ${name}.`;
const message = (pair: string) => `Write @messages={{hash ${pair}}}.`;

const IN_PLACE =
  'Delete it, and lose nothing: the popup is always in place, and shows above dialogs.';
const LABEL =
  'Put the control in <XSelectField @label="…" as |f|>, and give it @field={{f}}. For markup in the label, use <:label>.';
const OWN_BUTTON =
  'Write a <:trigger as |value item|> block, which is all of the button, with or without a value.';
const POINTER =
  'Delete it. You lose the choice of event: the popup opens on a click, and closes on a press outside.';
const TYPE_AHEAD =
  'Delete it. You lose your own matching: letters go to the next label that starts with them. Name the label with @optionLabel.';

export const REPLACED: Record<string, Advice> = {
  triggerClass: (component) =>
    takes(component, 'classes')
      ? 'Write @classes={{hash root="…"}} for its layout, and a plain class for the look of its input or button.'
      : attribute('class'),
  dropdownClass: 'Write @classes={{hash dropdown="…"}}.',
  labelClass: 'Write @classes={{hash label="…"}} on an XSelectField around the control.',
  triggerId: attribute('id'),
  triggerRole: 'Delete it. You lose the choice of role: the control is a combobox.',
  ariaLabel: attribute('aria-label'),
  ariaLabelledBy: attribute('aria-labelledby'),
  ariaDescribedBy: attribute('aria-describedby'),
  ariaInvalid: attribute('aria-invalid'),
  labelText: LABEL,
  labelComponent: LABEL,
  labelTag: 'Delete it. You lose the choice of tag: XSelectField writes a <label>.',
  labelClickAction: 'Delete it. You lose the choice: a click on the label opens the popup.',

  triggerComponent: OWN_BUTTON,
  ebdTriggerComponent: OWN_BUTTON,
  placeholderComponent: OWN_BUTTON,
  selectedItemComponent: (component) =>
    component === 'XChipSelect'
      ? 'Write a <:chip as |value|> block.'
      : 'Write a <:selected as |value|> block. Under @multiple, it receives the whole list.',
  beforeOptionsComponent: 'Write a <:header as |popup|> block. The search box stays, above it.',
  afterOptionsComponent: 'Write a <:footer as |popup|> block.',
  groupComponent: 'Write a <:group as |label|> block, which holds only the heading.',
  noMatchesMessageComponent: 'Write an <:empty as |query|> block.',
  searchMessageComponent: `${message('prompt="…"')} It takes text, so you lose any markup.`,
  suggestedOptionComponent: `${message('createFrom=yourFunction')} It gives text, so you lose any markup.`,
  optionsComponent:
    'Delete it. You lose your own list element: ours renders only the rows near the view, and @searchMore loads further pages.',
  ebdContentComponent:
    'Delete it. You lose your own popup element: style ours through @classes, and add to it with <:header> and <:footer>.',
  powerSelectComponent:
    'Delete it, and lose nothing: pass @onCreate to that component, which wraps ours.',
  extra: 'Delete it, and lose nothing: a block can read your own state.',

  noMatchesMessage: message('empty="…"'),
  loadingMessage: message('loading="…"'),
  searchMessage: message('prompt="…"'),
  resultCountMessage: message('count=yourFunction'),
  buildSuggestion: message('createFrom=yourFunction'),

  onFocus: 'Write {{on "focus" …}}. Its handler receives only the event.',
  onKeydown:
    'Write {{on "keydown" … capture=true}} on an element around the control, so that it hears a search box too. Its handler receives only the event, and calls preventDefault in place of returning false.',
  registerAPI:
    'Delete it. You lose the API object: to open the popup, call click() on the control, and to select, set @value. <:header> and <:footer> receive the query, the count and a way to close.',
  buildSelection:
    'Delete it, and work out the new value in @onChange. You lose the picked item under @multiple, where that receives the list with the item toggled.',
  showCreateWhen:
    'Delete it, and return null from @onCreate to refuse a text. You lose the hiding of the row, which shows for any text that is no label.',

  searchFieldPosition:
    'Delete it. For "trigger", use XFilterSelect or XChipSelect with @dropdown={{true}}, or you lose typing in the control itself.',
  defaultHighlighted:
    'Delete it. You lose the choice: the active row is the chosen one or the first, and after typing the best match.',
  highlightOnHover:
    'Delete it. You lose the choice: the row under the pointer becomes the active one.',
  typeAheadOptionMatcher: TYPE_AHEAD,
  typeAheadMatcher: TYPE_AHEAD,
  scrollTo: 'Delete it. You lose your own scrolling: the list keeps the active row in view.',
  matchTriggerWidth:
    'Set --x-dropdown-width in your CSS. Without that you lose the exact width: the popup is at least as wide as the control, and grows for its rows.',
  calculatePosition:
    'Delete it. You lose your own position: the popup sits at its control, by @side and @align.',
  preventScroll:
    'Delete it. You lose the lock on the page: it scrolls, and the popup follows its control.',
  animationEnabled:
    'Delete it. You lose the switch: styles.css fades .x-dropdown in, unless your CSS says otherwise.',
  eventType: POINTER,
  rootEventType: POINTER,
  renderInPlace: IN_PLACE,
  destination: IN_PLACE,
  destinationElement: IN_PLACE,
};
