import { isDestroying } from '@ember/destroyable';
import { scheduleOnce } from '@ember/runloop';

import { callHandler, type Owner } from '../values/boundary.ts';

export interface QueryArgs {
  /** Called when the user changes the search text, and with `""` when the search ends. */
  onQuery?: (text: string) => unknown;
}

/**
 * Makes a function to call whenever the query may have changed. The app hears of a change once the
 * event is over, and so after the `@onChange` of a pick that ended the query.
 */
export function queryReporter(owner: Owner<QueryArgs>, query: () => string): () => void {
  let reported = '';

  function report(): void {
    if (isDestroying(owner) || query() === reported) return;

    reported = query();
    callHandler('@onQuery', () => owner.args.onQuery?.(reported));
  }
  return () => void scheduleOnce('actions', report);
}
