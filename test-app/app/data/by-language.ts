import { createCache, getValue } from '@glimmer/tracking/primitives/cache';

import { language } from '../language.ts';

/** Makes a function whose result is worked out once for each change of the gallery's language. */
export function byLanguage<Result>(compute: (locale: string) => Result): () => Result {
  const cache = createCache(() => compute(language.locale));
  return () => getValue(cache)!;
}
