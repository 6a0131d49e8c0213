import { XSelect } from 'ember-native-select';

import { boot } from './boot.gts';

boot(XSelect);
