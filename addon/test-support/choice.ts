/** Names an option: by its whole label, by a pattern in it, or by its place in the list, from 0. */
export type Choice = string | RegExp | { index: number };

export interface Naming<Candidate> {
  /** A candidate's labels. The first is the one that the user sees. */
  labelsOf(candidate: Candidate): string[];
  at?(index: number): Candidate | undefined;
  isDisabled?(candidate: Candidate): boolean;
}

export const collapse = (text: string): string => text.replace(/\s+/g, ' ').trim();

export const isPosition = (choice: Choice): choice is { index: number } =>
  typeof choice === 'object' && choice !== null && 'index' in choice;

/** What can be typed into a search. A number is taken for its digits. */
export const isText = (choice: Choice): choice is string =>
  !(choice instanceof RegExp) && !isPosition(choice);

/** The time that a choice names on the 24-hour clock, as `"09:30"`. */
export const timeIn = (choice: Choice): string | undefined =>
  isText(choice) && /^\d\d?:\d\d$/.test(choice) ? choice.padStart(5, '0') : undefined;

export function nameOf(choice: Choice): string {
  if (isPosition(choice)) return `at index ${choice.index}`;
  return isText(choice) ? `"${collapse(String(choice))}"` : String(choice);
}

/** What else markup may be called: its text outside `aria-hidden`, and the label that it was given. */
export function otherLabels(content: Element, label?: string): string[] {
  const copy = content.querySelector('[aria-hidden=true]') && (content.cloneNode(true) as Element);
  for (const hidden of copy?.querySelectorAll('[aria-hidden=true]') ?? []) hidden.remove();
  return [copy?.textContent, label].filter((text) => text !== undefined).map(collapse);
}

/** The candidates that a choice names. Text that is shown wins, and so does the exact case. */
export function matching<Candidate>(
  choice: Choice,
  candidates: readonly Candidate[],
  { labelsOf, at }: Naming<Candidate>,
): Candidate[] {
  if (isPosition(choice)) return [at?.(choice.index)].filter((one) => one !== undefined);

  const wanted = collapse(String(choice));
  const tests = isText(choice)
    ? [
        (text: string) => text === wanted,
        (text: string) => text.toLowerCase() === wanted.toLowerCase(),
      ]
    : [(text: string) => text.search(choice) >= 0];

  for (const test of tests) {
    const shown = candidates.filter((one) => test(labelsOf(one)[0]!));
    const found = shown.length > 0 ? shown : candidates.filter((one) => labelsOf(one).some(test));
    if (found.length > 0) return found;
  }
  return [];
}

/** The one candidate that a choice names. */
export function findChoice<Candidate>(
  helper: string,
  noun: 'option' | 'chip',
  choice: Choice,
  candidates: readonly Candidate[],
  naming: Naming<Candidate>,
): Candidate {
  const name = nameOf(choice);
  const [found, ...others] = matching(choice, candidates, naming);
  const refuse = (reason: string) => {
    const labels = candidates.map((one) => JSON.stringify(naming.labelsOf(one)[0]));
    return new Error(`${helper}: ${reason}. The ${noun}s are: ${labels.join(', ') || 'none'}.`);
  };

  if (!found) throw refuse(`there is no ${noun} ${name}`);
  if (others.length) {
    throw refuse(`${name} is ambiguous, as ${others.length + 1} ${noun}s have that label`);
  }
  if (naming.isDisabled?.(found)) {
    throw refuse(`the ${noun} ${name} is disabled`);
  }
  return found;
}
