import { groupBy } from '../values/group-by.ts';
import { fold, foldLetters, hasWords, patternOf, runTogether, wordsOf } from './text.ts';
import { caseless, tidy } from './tidy.ts';

/** An item's text, ready to be matched. Further fields follow the label, each on a line of its own. */
export interface Searchable {
  label: string;
  joined: string;
  /** As `joined`, but with a space where punctuation was. */
  spaced: string;
}

/** How well a query matches, best first. */
export const Rank = {
  Identical: 0,
  IgnoringCase: 1,
  WholeLabel: 2,
  WholeField: 3,
  LabelStart: 4,
  WordStart: 5,
  FieldWordStart: 6,
  Anywhere: 7,
  AnywhereInField: 8,
  RunTogether: 9,
} as const;

/** A label with `&` for "and", or the reverse. */
function otherSpelling(label: string): string | undefined {
  if (label.includes('&')) return label.replaceAll('&', ' and ');
  return label.includes(' and ') ? label.replaceAll(' and ', ' & ') : undefined;
}

export function searchable(label: string, fields: readonly string[] = []): Searchable {
  let joined = fold(label);
  // If folding took nothing out, there was no punctuation.
  let spaced =
    joined.length === label.length && joined === label.toLowerCase() ? joined : fold(label, ' ');

  const alias = otherSpelling(label);
  for (const field of alias ? [alias, ...fields] : fields) {
    joined += `\n${fold(field)}`;
    spaced += `\n${fold(field, ' ')}`;
  }
  return { label, joined, spaced };
}

const firstLine = (text: string): string => text.slice(0, text.indexOf('\n'));

/** Makes a function that gives a text's rank for this query, or `undefined` if it does not match. */
export function rankerFor(query: string): (text: Searchable) => number | undefined {
  const typed = tidy(query);
  const words = wordsOf(query);
  const phrase = patternOf(query);
  const labelStart = new RegExp(`^${phrase}`);
  const wholeLabel = new RegExp(`^${phrase}(?:\n|$)`);
  const wholeField = new RegExp(`\n${phrase}(?:\n|$)`);
  const wordStarts = words.map(({ source }) => new RegExp(`(?:^|[ \n])${source}`));
  const runs = words.map((word) => new RegExp(runTogether(word)));
  const runStarts = runs.map(({ source }) => new RegExp(`(?:^|[ \n])${source}`));

  const startsWords = (joined: string, spaced: string) =>
    wordStarts.every((start) => start.test(spaced) || (spaced !== joined && start.test(joined)));

  function rankWhole(label: string, otherwise: number): number {
    const shown = tidy(label);
    if (shown === typed) return Rank.Identical;
    return shown.toLowerCase() === typed.toLowerCase() ? Rank.IgnoringCase : otherwise;
  }

  // A query of punctuation alone can only mean itself.
  if (words.length === 0) {
    const signs = caseless(query);
    return ({ label }) => {
      const shown = caseless(label);
      if (shown === signs) return rankWhole(label, Rank.WholeLabel);
      return shown.includes(signs) ? Rank.Anywhere : undefined;
    };
  }

  return ({ label, joined, spaced }) => {
    // Most items fail this one test, which every match passes.
    if (!hasWords(joined, runs)) return undefined;
    if (!hasWords(joined, words)) {
      const isFound = words.every((word, i) => word.test(joined) || runStarts[i]!.test(spaced));
      return isFound ? Rank.RunTogether : undefined;
    }

    const isAtStart = labelStart.test(joined);
    if (isAtStart && wholeLabel.test(joined)) return rankWhole(label, Rank.WholeLabel);
    if (wholeField.test(joined)) return Rank.WholeField;
    if (isAtStart) return Rank.LabelStart;

    const hasFields = joined.includes('\n');
    if (!startsWords(joined, spaced)) {
      return !hasFields || hasWords(firstLine(joined), words)
        ? Rank.Anywhere
        : Rank.AnywhereInField;
    }
    const isInLabel = !hasFields || startsWords(firstLine(joined), firstLine(spaced));
    return isInLabel ? Rank.WordStart : Rank.FieldWordStart;
  };
}

/** Puts first the labels that have the query's accents, or its forms of a letter, just as typed. */
export function accentsFirst<Labelled extends { label: string }>(
  matches: Labelled[],
  query: string,
): Labelled[] {
  const words = caseless(query).match(/[\p{L}\p{M}]+/gu) ?? [];
  const accented = words.filter((word) => foldLetters(word) !== word);
  if (accented.length === 0) return matches;

  const groups = groupBy(matches, ({ label }) => {
    const text = caseless(label);
    return accented.every((word) => text.includes(word));
  });
  return [true, false].flatMap((hasThem) => groups.get(hasThem) ?? []);
}
