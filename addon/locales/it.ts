// Italian, with "tu". Model-written, and not checked by a native speaker.
import { messageHelpers } from '../i18n/helpers.ts';

import type { Messages } from './en.ts';

const { number, plural, list, brief } = messageHelpers('it');

const few = (labels: string[]): string =>
  list(labels, (named, others) => `${named} e altri ${number(others)}`);
const quote = (text: string): string => `«${brief(text)}»`;
const entries = (count: number): string =>
  `${number(count)} ${plural(count, { one: 'elemento', other: 'elementi' })}`;

const it: Messages = {
  valueMissing: 'Questo campo è obbligatorio.',
  selected: (label) => `Hai selezionato ${label}`,
  cleared: (labels) => `Hai cancellato ${few(labels)}`,
  state: (isChosen) => (isChosen ? 'selezionato' : 'non selezionato'),
  row: (label, position, total) => `${label}, ${number(position)} di ${number(total)}`,
  chosen: (labels) => `Selezione: ${few(labels)}`,
  added: (labels) => `Hai aggiunto ${few(labels)}`,
  removed: (label) => `Hai rimosso ${label}`,
  list: 'Opzioni',
  noOptions: 'Nessuna opzione',
  loading: 'Caricamento…',
  clear: 'Cancella',

  search: 'Cerca',
  count(total, listed) {
    const matches = `${number(total)} ${plural(total, { one: 'risultato', other: 'risultati' })}`;
    const shown = `${number(listed)} ${plural(listed, { one: 'mostrato', other: 'mostrati' })}`;
    return listed < total ? `${matches}, di cui ${shown}` : matches;
  },
  empty: 'Nessun risultato',
  queryTooLong: (most) =>
    `Il testo da cercare è troppo lungo: usa al massimo ${number(most)} ${plural(most, { one: 'carattere', other: 'caratteri' })}`,
  prompt: 'Digita per cercare',
  failed: () => 'La ricerca non è riuscita',
  retry: 'Riprova',
  retryHint: 'Premi Invio per riprovare',

  createFrom: (text) => `Aggiungi ${quote(text)}`,
  confirm: (label) => `Premi Invio per aggiungere ${label}`,
  confirmRemoval: (label) => `Premi Invio per rimuovere ${label}`,
  refused: (texts) => `Impossibile aggiungere ${few(texts)}`,
  refusedHint: 'Modifica il testo o eliminalo',
  discard: 'Scarta',
  discarded: (texts) => `Hai scartato ${few(texts)}`,
  pending: (texts) => `Aggiunta in corso: ${few(texts)}. Riprova tra un momento.`,
  unfinished: (text) => `Completa l’aggiunta di ${quote(text)} o elimina il testo.`,

  chips: 'Selezione',
  add: 'Aggiungi…',
  create: 'Aggiungi un altro valore',
  remove: (label) => `Rimuovi ${label}`,
  duplicate: (labels) => `Hai già aggiunto ${few(labels)}`,
  full: (max) => `Scegli al massimo ${entries(max)}`,
  tooLong: (most) =>
    `Non è stato aggiunto nulla: un elenco incollato può contenere al massimo ${entries(most)}`,

  group: 'Orario',
  hour: 'Ora',
  minute: 'Minuto',
  input: 'Digita un orario',
  blank: '--',
  timeList: 'Orari',
  timeCount: (total) => `${number(total)} ${plural(total, { one: 'orario', other: 'orari' })}`,
  unreadable: (text, example) =>
    `${quote(text)} non è un orario. Scrivi ad esempio ${quote(example)}.`,
  badHour: (text) =>
    `L’ora in ${quote(text)} deve essere compresa tra 0 e 23, o tra 0 e 12 con AM o PM.`,
  badMinute: (text) => `I minuti in ${quote(text)} devono essere compresi tra 0 e 59.`,
  timeUnfinished: (text) =>
    text ? `Premi Invio per usare ${quote(text)}.` : 'Premi Invio per cancellare l’orario.',
  outOfRange: (min, max) => `Scegli un orario tra ${min} e ${max}.`,
  offStep(hourStep, minuteStep) {
    const hours = hourStep > 1 ? `${number(hourStep)} ore e di ` : '';
    const minutes = plural(minuteStep, { one: 'minuto', other: 'minuti' });
    return `Scegli un orario a intervalli di ${hours}${number(minuteStep)} ${minutes}.`;
  },

  required: '*',
  optional: '(facoltativo)',
  error: (label, errors) => `${label}: ${errors}`,
};

export default it;
