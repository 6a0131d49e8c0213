// Polish, with "ty". A label cannot be declined, so it follows a colon.
// Model-written, and not checked by a native speaker.
import { messageHelpers } from '../i18n/helpers.ts';

import type { Messages } from './en.ts';

const { number, plural, list, brief } = messageHelpers('pl');

const few = (labels: string[]): string =>
  list(labels, (named, others) => `${named} i jeszcze ${number(others)}`);
const quote = (text: string): string => `„${brief(text)}”`;
const counted = (count: number, one: string, twoToFour: string, other: string): string =>
  `${number(count)} ${plural(count, { one, few: twoToFour, other })}`;
const entries = (count: number): string => counted(count, 'pozycję', 'pozycje', 'pozycji');

const pl: Messages = {
  valueMissing: 'To pole jest wymagane.',
  selected: (label) => `Wybrano: ${label}`,
  cleared: (labels) => `Wyczyszczono: ${few(labels)}`,
  state: (isChosen) => (isChosen ? 'wybrano' : 'nie wybrano'),
  row: (label, position, total) => `${label}, ${number(position)} z ${number(total)}`,
  chosen: (labels) => `Wybrane: ${few(labels)}`,
  added: (labels) => `Dodano: ${few(labels)}`,
  removed: (label) => `Usunięto: ${label}`,
  list: 'Opcje',
  noOptions: 'Brak opcji',
  loading: 'Wczytywanie…',
  clear: 'Wyczyść',

  search: 'Szukaj',
  count(total, listed) {
    const matches = counted(total, 'wynik', 'wyniki', 'wyników');
    return listed < total ? `${matches}, wyświetlono ${number(listed)}` : matches;
  },
  empty: 'Brak wyników',
  queryTooLong: (most) =>
    `Szukany tekst jest za długi: wpisz najwyżej ${counted(most, 'znak', 'znaki', 'znaków')}`,
  prompt: 'Wpisz tekst, aby wyszukać',
  failed: () => 'Wyszukiwanie nie powiodło się',
  retry: 'Spróbuj ponownie',
  retryHint: 'Naciśnij Enter, aby spróbować ponownie',

  createFrom: (text) => `Dodaj ${quote(text)}`,
  confirm: (label) => `Naciśnij Enter, aby dodać: ${label}`,
  confirmRemoval: (label) => `Naciśnij Enter, aby usunąć: ${label}`,
  refused: (texts) => `Nie udało się dodać: ${few(texts)}`,
  refusedHint: 'Zmień tekst lub go usuń',
  discard: 'Odrzuć',
  discarded: (texts) => `Odrzucono: ${few(texts)}`,
  pending: (texts) => `Trwa dodawanie: ${few(texts)}. Spróbuj ponownie za chwilę.`,
  unfinished: (text) => `Dokończ dodawanie ${quote(text)} lub usuń ten tekst.`,

  chips: 'Wybrane',
  add: 'Dodaj…',
  create: 'Dodaj własną wartość',
  remove: (label) => `Usuń: ${label}`,
  duplicate: (labels) => `Już dodano: ${few(labels)}`,
  full: (max) => `Wybierz najwyżej ${entries(max)}`,
  tooLong: (most) => `Nic nie dodano: wklejona lista może zawierać najwyżej ${entries(most)}`,

  group: 'Czas',
  hour: 'Godzina',
  minute: 'Minuta',
  input: 'Wpisz godzinę',
  blank: '--',
  timeList: 'Godziny',
  timeCount: (total) => `${counted(total, 'godzina', 'godziny', 'godzin')} do wyboru`,
  unreadable: (text, example) =>
    `${quote(text)} nie jest godziną. Wpisz na przykład ${quote(example)}.`,
  badHour: (text) => `Godzina w ${quote(text)} musi wynosić od 0 do 23, a z AM lub PM najwyżej 12.`,
  badMinute: (text) => `Minuty w ${quote(text)} muszą wynosić od 0 do 59.`,
  timeUnfinished: (text) =>
    text
      ? `Naciśnij Enter, aby zatwierdzić ${quote(text)}.`
      : 'Naciśnij Enter, aby wyczyścić godzinę.',
  outOfRange: (min, max) => `Wybierz godzinę od ${min} do ${max}.`,
  offStep(hourStep, minuteStep) {
    const hours = hourStep > 1 ? `${counted(hourStep, 'godzinę', 'godziny', 'godzin')} i co ` : '';
    return `Czas można wybierać co ${hours}${counted(minuteStep, 'minutę', 'minuty', 'minut')}.`;
  },

  required: '*',
  optional: '(opcjonalne)',
  error: (label, errors) => `${label}: ${errors}`,
};

export default pl;
