// German, with "Sie". Model-written, and not checked by a native speaker.
import { messageHelpers } from '../i18n/helpers.ts';

import type { Messages } from './en.ts';

const { number, plural, list, brief } = messageHelpers('de');

const few = (labels: string[]): string =>
  list(labels, (named, others) => `${named} und ${number(others)} weitere`);
const quote = (text: string): string => `„${brief(text)}“`;
const entries = (count: number): string =>
  `${number(count)} ${plural(count, { one: 'Eintrag', other: 'Einträge' })}`;

const de: Messages = {
  valueMissing: 'Dieses Feld ist erforderlich.',
  selected: (label) => `${label} ausgewählt`,
  cleared: (labels) => `Auswahl aufgehoben: ${few(labels)}`,
  state: (isChosen) => (isChosen ? 'ausgewählt' : 'nicht ausgewählt'),
  row: (label, position, total) => `${label}, ${number(position)} von ${number(total)}`,
  chosen: (labels) => `Ausgewählt: ${few(labels)}`,
  added: (labels) => `${few(labels)} hinzugefügt`,
  removed: (label) => `${label} entfernt`,
  list: 'Optionen',
  noOptions: 'Keine Optionen',
  loading: 'Wird geladen…',
  clear: 'Leeren',

  search: 'Suchen',
  count(total, listed) {
    const matches = `${number(total)} Treffer`;
    return listed < total ? `${matches}, davon ${number(listed)} angezeigt` : matches;
  },
  empty: 'Keine Treffer',
  queryTooLong: (most) =>
    `Der Suchtext ist zu lang: Verwenden Sie höchstens ${number(most)} Zeichen`,
  prompt: 'Geben Sie einen Suchbegriff ein',
  failed: () => 'Die Suche ist fehlgeschlagen',
  retry: 'Erneut versuchen',
  retryHint: 'Drücken Sie die Eingabetaste, um es erneut zu versuchen',

  createFrom: (text) => `${quote(text)} hinzufügen`,
  confirm: (label) => `Drücken Sie die Eingabetaste, um ${label} hinzuzufügen`,
  confirmRemoval: (label) => `Drücken Sie die Eingabetaste, um ${label} zu entfernen`,
  refused: (texts) => `Hinzufügen nicht möglich: ${few(texts)}`,
  refusedHint: 'Ändern oder löschen Sie den Text',
  discard: 'Verwerfen',
  discarded: (texts) => `${few(texts)} verworfen`,
  pending: (texts) => `Wird noch hinzugefügt: ${few(texts)}. Versuchen Sie es gleich noch einmal.`,
  unfinished: (text) => `Fügen Sie ${quote(text)} hinzu oder löschen Sie den Text.`,

  chips: 'Auswahl',
  add: 'Hinzufügen…',
  create: 'Eigenen Eintrag hinzufügen',
  remove: (label) => `${label} entfernen`,
  duplicate: (labels) => `Bereits hinzugefügt: ${few(labels)}`,
  full: (max) => `Wählen Sie höchstens ${entries(max)} aus`,
  tooLong: (most) =>
    `Es wurde nichts hinzugefügt: Eine eingefügte Liste darf höchstens ${entries(most)} enthalten`,

  group: 'Uhrzeit',
  hour: 'Stunde',
  minute: 'Minute',
  input: 'Uhrzeit eingeben',
  blank: '--',
  timeList: 'Uhrzeiten',
  timeCount: (total) => `${number(total)} ${plural(total, { one: 'Uhrzeit', other: 'Uhrzeiten' })}`,
  unreadable: (text, example) =>
    `${quote(text)} ist keine Uhrzeit. Schreiben Sie zum Beispiel ${quote(example)}.`,
  badHour: (text) =>
    `Die Stunde in ${quote(text)} muss zwischen 0 und 23 liegen, mit AM oder PM zwischen 0 und 12.`,
  badMinute: (text) => `Die Minuten in ${quote(text)} müssen zwischen 0 und 59 liegen.`,
  timeUnfinished: (text) =>
    text
      ? `Drücken Sie die Eingabetaste, um ${quote(text)} zu übernehmen.`
      : 'Drücken Sie die Eingabetaste, um die Uhrzeit zu löschen.',
  outOfRange: (min, max) => `Wählen Sie eine Uhrzeit zwischen ${min} und ${max} aus.`,
  offStep(hourStep, minuteStep) {
    const hours = hourStep > 1 ? `${number(hourStep)} Stunden und von ` : '';
    const minutes = plural(minuteStep, { one: 'Minute', other: 'Minuten' });
    return `Wählen Sie eine Uhrzeit in Schritten von ${hours}${number(minuteStep)} ${minutes} aus.`;
  },

  required: '*',
  optional: '(optional)',
  error: (label, errors) => `${label}: ${errors}`,
};

export default de;
