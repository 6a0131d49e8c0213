import { configure, XSelect } from 'ember-native-select';
import de from 'ember-native-select/locales/de';

import { boot } from './boot.gts';

configure({}, { messages: de, locale: 'de' });
boot(XSelect);
