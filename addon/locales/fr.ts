// French, with "vous". Model-written, and not checked by a native speaker.
import { messageHelpers } from '../i18n/helpers.ts';

import type { Messages } from './en.ts';

const { number, plural, list, brief } = messageHelpers('fr');

const few = (labels: string[]): string =>
  list(labels, (named, others) => `${named} et ${number(others)} autres`);
const quote = (text: string): string => `«\u00a0${brief(text)}\u00a0»`;
const entries = (count: number): string =>
  `${number(count)} ${plural(count, { one: 'élément', other: 'éléments' })}`;

const fr: Messages = {
  valueMissing: 'Ce champ est obligatoire.',
  selected: (label) => `Vous avez sélectionné ${label}`,
  cleared: (labels) => `Vous avez effacé ${few(labels)}`,
  state: (isChosen) => (isChosen ? 'sélectionné' : 'non sélectionné'),
  row: (label, position, total) => `${label}, ${number(position)} sur ${number(total)}`,
  chosen: (labels) => `Sélection\u00a0: ${few(labels)}`,
  added: (labels) => `Vous avez ajouté ${few(labels)}`,
  removed: (label) => `Vous avez retiré ${label}`,
  list: 'Options',
  noOptions: 'Aucune option',
  loading: 'Chargement…',
  clear: 'Effacer',

  search: 'Rechercher',
  count(total, listed) {
    const matches = `${number(total)} ${plural(total, { one: 'résultat', other: 'résultats' })}`;
    const shown = `${number(listed)} ${plural(listed, { one: 'affiché', other: 'affichés' })}`;
    return listed < total ? `${matches}, dont ${shown}` : matches;
  },
  empty: 'Aucun résultat',
  queryTooLong: (most) =>
    `Le texte à rechercher est trop long\u00a0: saisissez au plus ${number(most)} ${plural(most, { one: 'caractère', other: 'caractères' })}`,
  prompt: 'Saisissez un texte à rechercher',
  failed: () => 'La recherche a échoué',
  retry: 'Réessayer',
  retryHint: 'Appuyez sur Entrée pour réessayer',

  createFrom: (text) => `Ajouter ${quote(text)}`,
  confirm: (label) => `Appuyez sur Entrée pour ajouter ${label}`,
  confirmRemoval: (label) => `Appuyez sur Entrée pour retirer ${label}`,
  refused: (texts) => `Impossible d’ajouter ${few(texts)}`,
  refusedHint: 'Modifiez le texte ou supprimez-le',
  discard: 'Abandonner',
  discarded: (texts) => `Saisie abandonnée\u00a0: ${few(texts)}`,
  pending: (texts) => `Ajout en cours\u00a0: ${few(texts)}. Réessayez dans un instant.`,
  unfinished: (text) => `Terminez l’ajout de ${quote(text)} ou supprimez ce texte.`,

  chips: 'Sélection',
  add: 'Ajouter…',
  create: 'Ajouter une autre valeur',
  remove: (label) => `Retirer ${label}`,
  duplicate: (labels) => `Vous avez déjà ajouté ${few(labels)}`,
  full: (max) => `Choisissez au plus ${entries(max)}`,
  tooLong: (most) =>
    `Rien n’a été ajouté\u00a0: une liste collée peut contenir au plus ${entries(most)}`,

  group: 'Horaire',
  hour: 'Heure',
  minute: 'Minute',
  input: 'Saisissez une heure',
  blank: '--',
  timeList: 'Horaires',
  timeCount: (total) => `${number(total)} ${plural(total, { one: 'horaire', other: 'horaires' })}`,
  unreadable: (text, example) =>
    `${quote(text)} n’est pas une heure. Écrivez par exemple ${quote(example)}.`,
  badHour: (text) =>
    `Dans ${quote(text)}, l’heure doit être comprise entre 0 et 23, ou entre 0 et 12 avec AM ou PM.`,
  badMinute: (text) => `Dans ${quote(text)}, les minutes doivent être comprises entre 0 et 59.`,
  timeUnfinished: (text) =>
    text
      ? `Appuyez sur Entrée pour utiliser ${quote(text)}.`
      : 'Appuyez sur Entrée pour effacer l’heure.',
  outOfRange: (min, max) => `Choisissez une heure entre ${min} et ${max}.`,
  offStep(hourStep, minuteStep) {
    const hours = hourStep > 1 ? `${number(hourStep)} heures et de ` : '';
    const minutes = plural(minuteStep, { one: 'minute', other: 'minutes' });
    return `Choisissez une heure par intervalles de ${hours}${number(minuteStep)} ${minutes}.`;
  },

  required: '*',
  optional: '(facultatif)',
  error: (label, errors) => `${label}\u00a0: ${errors}`,
};

export default fr;
