import {
  XChipSelect,
  XFilterSelect,
  XSelect,
  XSelectField,
  XTimeSelect,
} from 'ember-native-select';

import { boot } from './boot.gts';

boot(XChipSelect, XFilterSelect, XSelect, XSelectField, XTimeSelect);
