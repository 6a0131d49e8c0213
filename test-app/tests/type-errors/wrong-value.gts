// scripts/type-errors.mjs reads what the type checker says of these mistakes.
import { XChipSelect, XSelect } from 'ember-native-select';

import { onString, people } from '../types/fixtures.ts';

export const Mistakes = <template>
  <XSelect @options={{people}} @value={{7}} />
  <XChipSelect @options={{people}} @defaultValue="Ada" />
  <XSelect @options={{people}} @onChange={{onString}} />
</template>;
