import type { Selection } from '../values/selection.ts';
import type { SearchResults } from './results.ts';

/**
 * Call this once `@onCreate` has answered. It gives the new value if the app has put that in `@value`
 * itself, as handlers for ember-power-select-with-create do. What those return is an accident.
 */
export function storedValueOf(
  { results, selection }: { results: SearchResults; selection: Selection },
  text: string,
): unknown {
  const item = results.find(text, results.indexFor([]));
  if (item) selection.expectAdded(item);
  return item?.value;
}
