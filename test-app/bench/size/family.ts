import {
  XChipSelect,
  XDropdownSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
  XTimeSelect,
} from 'ember-native-select';

import { boot } from './boot.gts';

boot(XChipSelect, XDropdownSelect, XFilterSelect, XSelect, XSelectField, XTimeSelect);
