/** How many letters one word has that the other lacks, in any order. */
function difference(one: string, other: string): number {
  const rest = [...other.toLowerCase()];
  let missing = 0;
  for (const letter of one.toLowerCase()) {
    if (rest.includes(letter)) rest.splice(rest.indexOf(letter), 1);
    else missing++;
  }
  return missing + rest.length;
}

/** The name that a misspelt one was probably meant to be. For development warnings. */
export function nearest(name: string, names: readonly string[]): string | undefined {
  const [best] = [...names].sort((one, other) => difference(name, one) - difference(name, other));
  return best && difference(name, best) <= (name.length > 4 ? 2 : 1) ? best : undefined;
}
