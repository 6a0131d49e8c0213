// Spanish, with "tú". Model-written, and not checked by a native speaker.
import { messageHelpers } from '../i18n/helpers.ts';

import type { Messages } from './en.ts';

const { number, plural, list, brief } = messageHelpers('es');

const few = (labels: string[]): string =>
  list(labels, (named, others) => `${named} y ${number(others)} más`);
const quote = (text: string): string => `«${brief(text)}»`;
const entries = (count: number): string =>
  `${number(count)} ${plural(count, { one: 'elemento', other: 'elementos' })}`;

const es: Messages = {
  valueMissing: 'Este campo es obligatorio.',
  selected: (label) => `Has seleccionado ${label}`,
  cleared: (labels) => `Has borrado ${few(labels)}`,
  state: (isChosen) => (isChosen ? 'seleccionado' : 'no seleccionado'),
  row: (label, position, total) => `${label}, ${number(position)} de ${number(total)}`,
  chosen: (labels) => `Selección: ${few(labels)}`,
  added: (labels) => `Has añadido ${few(labels)}`,
  removed: (label) => `Has quitado ${label}`,
  list: 'Opciones',
  noOptions: 'No hay opciones',
  loading: 'Cargando…',
  clear: 'Borrar',

  search: 'Buscar',
  count(total, listed) {
    const matches = `${number(total)} ${plural(total, { one: 'resultado', other: 'resultados' })}`;
    const shown = plural(listed, {
      one: 'se muestra el primero',
      other: `se muestran los ${number(listed)} primeros`,
    });
    return listed < total ? `${matches}, ${shown}` : matches;
  },
  empty: 'No hay resultados',
  queryTooLong: (most) =>
    `El texto es demasiado largo para buscarlo: usa como máximo ${number(most)} ${plural(most, { one: 'carácter', other: 'caracteres' })}`,
  prompt: 'Escribe para buscar',
  failed: () => 'La búsqueda ha fallado',
  retry: 'Reintentar',
  retryHint: 'Pulsa Intro para reintentar',

  createFrom: (text) => `Añadir ${quote(text)}`,
  confirm: (label) => `Pulsa Intro para añadir ${label}`,
  confirmRemoval: (label) => `Pulsa Intro para quitar ${label}`,
  refused: (texts) => `No ha sido posible añadir ${few(texts)}`,
  refusedHint: 'Cambia el texto o bórralo',
  discard: 'Descartar',
  discarded: (texts) => `Has descartado ${few(texts)}`,
  pending: (texts) =>
    `Todavía se está añadiendo: ${few(texts)}. Vuelve a intentarlo en un momento.`,
  unfinished: (text) => `Termina de añadir ${quote(text)} o bórralo.`,

  chips: 'Selección',
  add: 'Añadir…',
  create: 'Añadir otro valor',
  remove: (label) => `Quitar ${label}`,
  duplicate: (labels) => `Ya has añadido ${few(labels)}`,
  full: (max) => `Elige como máximo ${entries(max)}`,
  tooLong: (most) =>
    `No se ha añadido nada: una lista pegada puede tener como máximo ${entries(most)}`,

  group: 'Hora del día',
  hour: 'Hora',
  minute: 'Minuto',
  input: 'Escribe una hora',
  blank: '--',
  timeList: 'Horas',
  timeCount: (total) =>
    `${number(total)} ${plural(total, { one: 'hora disponible', other: 'horas disponibles' })}`,
  unreadable: (text, example) =>
    `${quote(text)} no es una hora. Escribe, por ejemplo, ${quote(example)}.`,
  badHour: (text) =>
    `La hora de ${quote(text)} debe estar entre 0 y 23, o entre 0 y 12 con a. m. o p. m.`,
  badMinute: (text) => `Los minutos de ${quote(text)} deben estar entre 0 y 59.`,
  timeUnfinished: (text) =>
    text ? `Pulsa Intro para usar ${quote(text)}.` : 'Pulsa Intro para borrar la hora.',
  // A time may end in "p. m.", so none ends the sentence.
  outOfRange: (min, max) => `Elige una hora de ${min} a ${max}, ambas incluidas.`,
  offStep(hourStep, minuteStep) {
    const hours = hourStep > 1 ? `${number(hourStep)} horas y de ` : '';
    const minutes = plural(minuteStep, { one: 'minuto', other: 'minutos' });
    return `Elige una hora en intervalos de ${hours}${number(minuteStep)} ${minutes}.`;
  },

  required: '*',
  optional: '(opcional)',
  error: (label, errors) => `${label}: ${errors}`,
};

export default es;
