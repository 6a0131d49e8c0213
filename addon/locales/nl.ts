// Dutch, with "je". Model-written, and not checked by a native speaker.
import { messageHelpers } from '../i18n/helpers.ts';

import type { Messages } from './en.ts';

const { number, plural, list, brief } = messageHelpers('nl');

const few = (labels: string[]): string =>
  list(labels, (named, others) => `${named} en nog ${number(others)} andere`);
const quote = (text: string): string => `‘${brief(text)}’`;
const entries = (count: number): string =>
  `${number(count)} ${plural(count, { one: 'waarde', other: 'waarden' })}`;

const nl: Messages = {
  valueMissing: 'Dit veld is verplicht.',
  selected: (label) => `${label} geselecteerd`,
  cleared: (labels) => `${few(labels)} gewist`,
  state: (isChosen) => (isChosen ? 'geselecteerd' : 'niet geselecteerd'),
  row: (label, position, total) => `${label}, ${number(position)} van ${number(total)}`,
  chosen: (labels) => `Geselecteerd: ${few(labels)}`,
  added: (labels) => `${few(labels)} toegevoegd`,
  removed: (label) => `${label} verwijderd`,
  list: 'Opties',
  noOptions: 'Geen opties',
  loading: 'Laden…',
  clear: 'Wissen',

  search: 'Zoeken',
  count(total, listed) {
    const matches = `${number(total)} ${plural(total, { one: 'resultaat', other: 'resultaten' })}`;
    return listed < total ? `${matches}, waarvan ${number(listed)} getoond` : matches;
  },
  empty: 'Geen resultaten',
  queryTooLong: (most) =>
    `De zoektekst is te lang: gebruik maximaal ${number(most)} ${plural(most, { one: 'teken', other: 'tekens' })}`,
  prompt: 'Typ om te zoeken',
  failed: () => 'Het zoeken is mislukt',
  retry: 'Opnieuw proberen',
  retryHint: 'Druk op Enter om het opnieuw te proberen',

  createFrom: (text) => `${quote(text)} toevoegen`,
  confirm: (label) => `Druk op Enter om ${label} toe te voegen`,
  confirmRemoval: (label) => `Druk op Enter om ${label} te verwijderen`,
  refused: (texts) => `Kan ${few(texts)} niet toevoegen`,
  refusedHint: 'Wijzig of verwijder de tekst',
  discard: 'Verwerpen',
  discarded: (texts) => `${few(texts)} verworpen`,
  pending: (texts) => `Nog bezig met toevoegen van ${few(texts)}. Probeer het zo opnieuw.`,
  unfinished: (text) => `Voeg ${quote(text)} toe of verwijder de tekst.`,

  chips: 'Selectie',
  add: 'Toevoegen…',
  create: 'Eigen waarde toevoegen',
  remove: (label) => `${label} verwijderen`,
  duplicate: (labels) => `Al toegevoegd: ${few(labels)}`,
  full: (max) => `Kies maximaal ${entries(max)}`,
  tooLong: (most) =>
    `Er is niets toegevoegd: een geplakte lijst mag maximaal ${entries(most)} bevatten`,

  group: 'Tijd',
  hour: 'Uur',
  minute: 'Minuut',
  input: 'Typ een tijd',
  blank: '--',
  timeList: 'Tijden',
  timeCount: (total) =>
    `${number(total)} ${plural(total, { one: 'tijdstip', other: 'tijdstippen' })}`,
  unreadable: (text, example) => `${quote(text)} is geen tijd. Typ bijvoorbeeld ${quote(example)}.`,
  badHour: (text) =>
    `Het uur in ${quote(text)} moet tussen 0 en 23 liggen, of met a.m. of p.m. tussen 0 en 12.`,
  badMinute: (text) => `De minuten in ${quote(text)} moeten tussen 0 en 59 liggen.`,
  timeUnfinished: (text) =>
    text ? `Druk op Enter om ${quote(text)} te gebruiken.` : 'Druk op Enter om de tijd te wissen.',
  outOfRange: (min, max) => `Kies een tijd van ${min} tot en met ${max}.`,
  offStep(hourStep, minuteStep) {
    const hours = hourStep > 1 ? `${number(hourStep)} uur en van ` : '';
    const minutes = plural(minuteStep, { one: 'minuut', other: 'minuten' });
    return `Kies een tijd in stappen van ${hours}${number(minuteStep)} ${minutes}.`;
  },

  required: '*',
  optional: '(optioneel)',
  error: (label, errors) => `${label}: ${errors}`,
};

export default nl;
