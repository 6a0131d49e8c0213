import BasicDropdownWormhole from 'ember-basic-dropdown/components/basic-dropdown-wormhole';
import PowerSelect from 'ember-power-select/components/power-select';

import { boot } from './boot.gts';

// Search is an argument of the one component, so its code comes with the import.
boot(PowerSelect, BasicDropdownWormhole);
