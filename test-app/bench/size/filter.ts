import { XFilterSelect } from 'ember-native-select';

import { boot } from './boot.gts';

boot(XFilterSelect);
