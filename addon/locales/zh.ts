// Chinese, in simplified characters, with "请" and no pronoun.
// Model-written, and not checked by a native speaker.
import { messageHelpers } from '../i18n/helpers.ts';

import type { Messages } from './en.ts';

const { number, list, brief } = messageHelpers('zh');

const few = (labels: string[]): string =>
  list(labels, (named, others) => `${named}和另外${number(others)}项`);
const quote = (text: string): string => `“${brief(text)}”`;

const zh: Messages = {
  valueMissing: '此项为必填项。',
  selected: (label) => `已选择${label}。`,
  cleared: (labels) => `已清除${few(labels)}。`,
  state: (isChosen) => (isChosen ? '已选择' : '未选择'),
  row: (label, position, total) => `${label}，第${number(position)}项，共${number(total)}项`,
  chosen: (labels) => `已选择：${few(labels)}`,
  added: (labels) => `已添加${few(labels)}。`,
  removed: (label) => `已移除${label}。`,
  list: '选项',
  noOptions: '没有可选项',
  loading: '正在加载…',
  clear: '清除',

  search: '搜索',
  count(total, listed) {
    const matches = `${number(total)}个匹配项`;
    return listed < total ? `${matches}，显示前${number(listed)}个` : matches;
  },
  empty: '没有匹配项',
  queryTooLong: (most) => `搜索内容过长，请勿超过${number(most)}个字符。`,
  prompt: '请输入搜索内容',
  failed: () => '搜索失败。',
  retry: '重试',
  retryHint: '请按回车键重试。',

  createFrom: (text) => `添加${quote(text)}`,
  confirm: (label) => `请按回车键添加${label}。`,
  confirmRemoval: (label) => `请按回车键移除${label}。`,
  refused: (texts) => `无法添加${few(texts)}。`,
  refusedHint: '请修改或删除输入的内容。',
  discard: '放弃',
  discarded: (texts) => `已放弃添加${few(texts)}。`,
  pending: (texts) => `正在添加${few(texts)}，请稍后重试。`,
  unfinished: (text) => `请完成${quote(text)}的添加，或将其删除。`,

  chips: '已选项',
  add: '添加…',
  create: '添加自定义项',
  remove: (label) => `移除${label}`,
  duplicate: (labels) => `已添加过${few(labels)}。`,
  full: (max) => `最多可选择${number(max)}项。`,
  tooLong: (most) => `未添加任何内容：粘贴的列表最多可包含${number(most)}项。`,

  group: '时间',
  hour: '小时',
  minute: '分钟',
  input: '输入时间',
  blank: '--',
  timeList: '时间列表',
  timeCount: (total) => `${number(total)}个可选时间`,
  unreadable: (text, example) => `${quote(text)}不是有效的时间。请按${quote(example)}的格式输入。`,
  badHour: (text) => `${quote(text)}中的小时必须在0到23之间，带“上午”或“下午”时不能大于12。`,
  badMinute: (text) => `${quote(text)}中的分钟必须在0到59之间。`,
  timeUnfinished: (text) => (text ? `请按回车键确认${quote(text)}。` : '请按回车键清除时间。'),
  outOfRange: (min, max) => `请选择${min}到${max}之间的时间。`,
  offStep(hourStep, minuteStep) {
    const hours = hourStep > 1 ? `${number(hourStep)}小时、每` : '';
    return `请按每${hours}${number(minuteStep)}分钟的间隔选择时间。`;
  },

  required: '*',
  optional: '（选填）',
  error: (label, errors) => `${label}：${errors}`,
};

export default zh;
