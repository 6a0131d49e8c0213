// Checked by the type checker, never run.
import { hash } from '@ember/helper';
import {
  configure,
  messageHelpers,
  XDropdownSelect,
  XSelectField,
  XTimeSelect,
  type Messages,
} from 'ember-native-select';
import de from 'ember-native-select/locales/de';
import en from 'ember-native-select/locales/en';

declare const owner: object;
const { plural } = messageHelpers('cs');
const { retry, ...withoutRetry } = de;
const timeCount = (total: number): string => `${total}`;

configure(owner, { messages: de, locale: 'de' });
configure(owner, { messages: { ...en, retry }, locale: null });
configure(owner, { messages: { count: (total) => plural(total, { one: 'a', other: 'b' }) } });

// @ts-expect-error: a language has every key
export const incomplete: Messages = withoutRetry;
// @ts-expect-error: count is a function
configure(owner, { messages: { count: 'Treffer' } });
// @ts-expect-error: there is no such key
configure(owner, { messages: { emtpy: 'Nichts' } });
// @ts-expect-error: `other` is always needed
plural(1, { one: 'a' });

export const Accepted = <template>
  <XTimeSelect @messages={{de}} />
  <XTimeSelect @messages={{hash list="a" empty="b" count=timeCount}} />
  <XTimeSelect @messages={{hash timeList="a" noOptions="b" timeCount=timeCount valueMissing="c"}} />
  <XDropdownSelect @options="a" @messages={{de}} />
  <XDropdownSelect @options="a" @messages={{hash empty="a" noOptions="b"}} />
  <XSelectField @messages={{de}} />
</template>;
