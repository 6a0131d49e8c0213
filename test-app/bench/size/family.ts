import * as family from 'ember-native-select';

import { boot } from './boot.gts';

boot(...Object.values(family));
