// Portuguese of Brazil, with "você". Model-written, and not checked by a native speaker.
import { messageHelpers } from '../i18n/helpers.ts';

import type { Messages } from './en.ts';

const { number, plural, list, brief } = messageHelpers('pt');

const few = (labels: string[]): string =>
  list(labels, (named, others) => `${named} e mais ${number(others)}`);
const quote = (text: string): string => `“${brief(text)}”`;
const counted = (count: number, one: string, other: string): string =>
  `${number(count)} ${plural(count, { one, other })}`;

const pt: Messages = {
  valueMissing: 'Este campo é obrigatório.',
  selected: (label) => `Você selecionou ${label}`,
  cleared: (labels) => `Seleção limpa: ${few(labels)}`,
  state: (isChosen) => (isChosen ? 'selecionado' : 'não selecionado'),
  row: (label, position, total) => `${label}, ${number(position)} de ${number(total)}`,
  chosen: (labels) => `Seleção: ${few(labels)}`,
  added: (labels) => `Você adicionou ${few(labels)}`,
  removed: (label) => `Você removeu ${label}`,
  list: 'Opções',
  noOptions: 'Nenhuma opção',
  loading: 'Carregando…',
  clear: 'Limpar',

  search: 'Pesquisar',
  count(total, listed) {
    const matches = counted(total, 'resultado', 'resultados');
    return listed < total ? `${matches}, mostrando ${number(listed)}` : matches;
  },
  empty: 'Nenhum resultado',
  queryTooLong: (most) =>
    `O texto é longo demais para pesquisar: use no máximo ${counted(most, 'caractere', 'caracteres')}`,
  prompt: 'Digite para pesquisar',
  failed: () => 'A pesquisa falhou',
  retry: 'Tentar novamente',
  retryHint: 'Pressione Enter para tentar novamente',

  createFrom: (text) => `Adicionar ${quote(text)}`,
  confirm: (label) => `Pressione Enter para adicionar ${label}`,
  confirmRemoval: (label) => `Pressione Enter para remover ${label}`,
  refused: (texts) => `Não foi possível adicionar ${few(texts)}`,
  refusedHint: 'Altere o texto ou apague-o',
  discard: 'Descartar',
  discarded: (texts) => `Você descartou ${few(texts)}`,
  pending: (texts) => `Ainda adicionando ${few(texts)}. Tente novamente em instantes.`,
  unfinished: (text) => `Termine de adicionar ${quote(text)} ou apague o texto.`,

  chips: 'Seleção',
  add: 'Adicionar…',
  create: 'Adicionar outro valor',
  remove: (label) => `Remover ${label}`,
  duplicate: (labels) => `Você já adicionou ${few(labels)}`,
  full: (max) => `Escolha no máximo ${counted(max, 'item', 'itens')}`,
  tooLong: (most) =>
    `Nada foi adicionado: uma lista colada pode ter no máximo ${counted(most, 'item', 'itens')}`,

  group: 'Horário',
  hour: 'Hora',
  minute: 'Minuto',
  input: 'Digite um horário',
  blank: '--',
  timeList: 'Horários',
  timeCount: (total) => counted(total, 'horário', 'horários'),
  unreadable: (text, example) =>
    `${quote(text)} não é um horário. Digite, por exemplo, ${quote(example)}.`,
  badHour: (text) =>
    `A hora em ${quote(text)} deve estar entre 0 e 23, ou entre 0 e 12 com AM ou PM.`,
  badMinute: (text) => `Os minutos em ${quote(text)} devem estar entre 0 e 59.`,
  timeUnfinished: (text) =>
    text ? `Pressione Enter para usar ${quote(text)}.` : 'Pressione Enter para limpar o horário.',
  outOfRange: (min, max) => `Escolha um horário entre ${min} e ${max}.`,
  offStep(hourStep, minuteStep) {
    const hours = hourStep > 1 ? `${number(hourStep)} horas e de ` : '';
    return `Escolha um horário em intervalos de ${hours}${counted(minuteStep, 'minuto', 'minutos')}.`;
  },

  required: '*',
  optional: '(opcional)',
  error: (label, errors) => `${label}: ${errors}`,
};

export default pt;
