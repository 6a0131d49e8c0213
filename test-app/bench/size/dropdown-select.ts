import { XDropdownSelect } from 'ember-native-select';

import { boot } from './boot.gts';

boot(XDropdownSelect);
