// Japanese, in the polite form. Model-written, and not checked by a native speaker.
import { messageHelpers } from '../i18n/helpers.ts';

import type { Messages } from './en.ts';

const { number, list, brief } = messageHelpers('ja');

const few = (labels: string[]): string =>
  list(labels, (named, others) => `${named}、ほか${number(others)}件`);
const quote = (text: string): string => `「${brief(text)}」`;

const ja: Messages = {
  valueMissing: 'この項目は必須です。',
  selected: (label) => `${label}を選択しました。`,
  cleared: (labels) => `${few(labels)}の選択を解除しました。`,
  state: (isChosen) => (isChosen ? '選択済み' : '未選択'),
  row: (label, position, total) => `${label}、${number(total)}件中${number(position)}件目`,
  chosen: (labels) => `選択済み：${few(labels)}`,
  added: (labels) => `${few(labels)}を追加しました。`,
  removed: (label) => `${label}を削除しました。`,
  list: '選択肢',
  noOptions: '選択肢がありません。',
  loading: '読み込み中…',
  clear: 'クリア',

  search: '検索',
  count: (total, listed) =>
    listed < total
      ? `該当${number(total)}件のうち、最初の${number(listed)}件を表示しています。`
      : `${number(total)}件が該当します。`,
  empty: '該当する項目がありません。',
  queryTooLong: (most) => `検索テキストが長すぎます。${number(most)}文字以内で入力してください。`,
  prompt: 'キーワードを入力してください。',
  failed: () => '検索に失敗しました。',
  retry: '再試行',
  retryHint: '再試行するにはEnterキーを押してください。',

  createFrom: (text) => `${quote(text)}を追加`,
  confirm: (label) => `${label}を追加するにはEnterキーを押してください。`,
  confirmRemoval: (label) => `${label}を削除するにはEnterキーを押してください。`,
  refused: (texts) => `${few(texts)}を追加できませんでした。`,
  refusedHint: 'テキストを変更するか、削除してください。',
  discard: '破棄',
  discarded: (texts) => `${few(texts)}を破棄しました。`,
  pending: (texts) => `${few(texts)}を追加しています。しばらくしてからもう一度お試しください。`,
  unfinished: (text) => `${quote(text)}の追加を完了するか、削除してください。`,

  chips: '選択済みの項目',
  add: '追加…',
  create: '新しい項目を追加',
  remove: (label) => `${label}を削除`,
  duplicate: (labels) => `${few(labels)}は追加済みです。`,
  full: (max) => `選択できるのは${number(max)}件までです。`,
  tooLong: (most) =>
    `何も追加されませんでした。一度に貼り付けられるのは${number(most)}件までです。`,

  group: '時刻',
  hour: '時',
  minute: '分',
  input: '時刻を入力',
  blank: '--',
  timeList: '時刻の一覧',
  timeCount: (total) => `${number(total)}件の時刻があります。`,
  unreadable: (text, example) =>
    `${quote(text)}は時刻ではありません。${quote(example)}のように入力してください。`,
  badHour: (text) =>
    `${quote(text)}の「時」は0～23（午前・午後を付ける場合は12まで）で入力してください。`,
  badMinute: (text) => `${quote(text)}の「分」は0～59で入力してください。`,
  timeUnfinished: (text) =>
    text
      ? `${quote(text)}を確定するにはEnterキーを押してください。`
      : '時刻をクリアするにはEnterキーを押してください。',
  outOfRange: (min, max) => `${min}から${max}までの時刻を選択してください。`,
  offStep(hourStep, minuteStep) {
    const hours = hourStep > 1 ? `${number(hourStep)}時間刻み、` : '';
    return `${hours}${number(minuteStep)}分刻みの時刻を選択してください。`;
  },

  required: '*',
  optional: '（任意）',
  error: (label, errors) => `${label}：${errors}`,
};

export default ja;
