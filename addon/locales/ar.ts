// Modern Standard Arabic, with the singular imperative.
// Model-written, and not checked by a native speaker.
import { messageHelpers } from '../i18n/helpers.ts';

import type { Messages } from './en.ts';

const { number, plural, list, brief } = messageHelpers('ar');

const few = (labels: string[]): string =>
  list(labels, (named, others) => `${named} و${number(others)} أخرى`);
/** The text is isolated, or C++ would read ++C. */
const quote = (text: string): string => `«\u2068${brief(text)}\u2069»`;
const entries = (count: number): string =>
  plural(count, {
    one: 'عنصر واحد',
    two: 'عنصران',
    few: `${number(count)} عناصر`,
    many: `${number(count)} عنصرًا`,
    other: `${number(count)} عنصر`,
  });

const ar: Messages = {
  valueMissing: 'هذا الحقل مطلوب.',
  selected: (label) => `تم اختيار ${label}`,
  cleared: (labels) => `تم مسح ${few(labels)}`,
  state: (isChosen) => (isChosen ? 'مختار' : 'غير مختار'),
  row: (label, position, total) => `${label}، ${number(position)} من ${number(total)}`,
  chosen: (labels) => `العناصر المختارة: ${few(labels)}`,
  added: (labels) => `تمت إضافة ${few(labels)}`,
  removed: (label) => `تمت إزالة ${label}`,
  list: 'الخيارات',
  noOptions: 'لا توجد خيارات',
  loading: 'جارٍ التحميل…',
  clear: 'مسح',

  search: 'بحث',
  count(total, listed) {
    const matches = plural(total, {
      zero: 'لا توجد نتائج',
      one: 'نتيجة واحدة',
      two: 'نتيجتان',
      few: `${number(total)} نتائج`,
      other: `${number(total)} نتيجة`,
    });
    return listed < total ? `${matches}، المعروض منها ${number(listed)}` : matches;
  },
  empty: 'لا توجد نتائج',
  queryTooLong(most) {
    const characters = plural(most, {
      one: 'حرف واحد',
      two: 'حرفان',
      few: `${number(most)} أحرف`,
      many: `${number(most)} حرفًا`,
      other: `${number(most)} حرف`,
    });
    return `نص البحث طويل جدًا: الحد الأقصى ${characters}`;
  },
  prompt: 'اكتب للبحث',
  failed: () => 'فشل البحث',
  retry: 'إعادة المحاولة',
  retryHint: 'اضغط على مفتاح الإدخال لإعادة المحاولة',

  createFrom: (text) => `إضافة ${quote(text)}`,
  confirm: (label) => `اضغط على مفتاح الإدخال لإضافة ${label}`,
  confirmRemoval: (label) => `اضغط على مفتاح الإدخال لإزالة ${label}`,
  refused: (texts) => `تعذرت إضافة ${few(texts)}`,
  refusedHint: 'غيّر النص أو احذفه',
  discard: 'تجاهل',
  discarded: (texts) => `تم تجاهل ${few(texts)}`,
  pending: (texts) => `لا تزال إضافة ${few(texts)} جارية. حاول مرة أخرى بعد قليل.`,
  unfinished: (text) => `أكمل إضافة ${quote(text)} أو احذف النص.`,

  chips: 'العناصر المختارة',
  add: 'إضافة…',
  create: 'إضافة قيمة أخرى',
  remove: (label) => `إزالة ${label}`,
  duplicate: (labels) => `سبقت إضافة ${few(labels)}`,
  full: (max) => `الحد الأقصى للاختيار ${entries(max)}`,
  tooLong: (most) => `لم تتم إضافة أي شيء: الحد الأقصى للقائمة الملصقة ${entries(most)}`,

  group: 'الوقت',
  hour: 'الساعة',
  minute: 'الدقيقة',
  input: 'اكتب الوقت',
  blank: '--',
  timeList: 'الأوقات',
  timeCount: (total) =>
    plural(total, {
      zero: 'لا توجد أوقات',
      one: 'وقت واحد',
      two: 'وقتان',
      few: `${number(total)} أوقات`,
      many: `${number(total)} وقتًا`,
      other: `${number(total)} وقت`,
    }),
  unreadable: (text, example) => `${quote(text)} ليس وقتًا صحيحًا. اكتب مثلًا ${quote(example)}.`,
  badHour: (text) =>
    `يجب أن تكون الساعة في ${quote(text)} من ${number(0)} إلى ${number(23)}، أو حتى ${number(12)} مع «ص» أو «م».`,
  badMinute: (text) => `يجب أن تكون الدقائق في ${quote(text)} من ${number(0)} إلى ${number(59)}.`,
  timeUnfinished: (text) =>
    text ? `اضغط على مفتاح الإدخال لاستخدام ${quote(text)}.` : 'اضغط على مفتاح الإدخال لمسح الوقت.',
  outOfRange: (min, max) => `اختر وقتًا من ${min} إلى ${max}.`,
  offStep(hourStep, minuteStep) {
    const hours = plural(hourStep, {
      two: 'ساعتين',
      few: `${number(hourStep)} ساعات`,
      other: `${number(hourStep)} ساعة`,
    });
    const minutes = plural(minuteStep, {
      one: 'دقيقة واحدة',
      two: 'دقيقتين',
      few: `${number(minuteStep)} دقائق`,
      other: `${number(minuteStep)} دقيقة`,
    });
    return `اختر وقتًا بفاصل ${hourStep > 1 ? `${hours} وبفاصل ` : ''}${minutes}.`;
  },

  required: '*',
  optional: '(اختياري)',
  error: (label, errors) => `${label}: ${errors}`,
};

export default ar;
