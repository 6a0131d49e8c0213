import { slowly } from './pretend-server.ts';

export interface Person {
  id: number;
  name: string;
  team: string;
}

const GIVEN = 'Amara Bao Chiara Dmitri Elif Farid Greta Hana Ines Jonas Kofi Lucia'.split(' ');
const FAMILY = 'Okafor Nguyen Rossi Volkov Demir Haddad Lind Sato Costa Weber'.split(' ');
const TEAMS = ['Design', 'Finance', 'Platform', 'Research', 'Sales', 'Support', 'Legal'];

/** Made-up people. */
export const people: Person[] = GIVEN.flatMap((given) =>
  FAMILY.map((family) => `${given} ${family}`),
).map((name, i) => ({ id: i + 1, name, team: TEAMS[i % TEAMS.length]! }));

/** One page of the people whose names hold the query. */
export function findPeople(
  query: string,
  _signal: AbortSignal,
  earlier: Person[] = [],
): Promise<Person[]> {
  const matches = people.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
  return slowly(() => matches.slice(earlier.length, earlier.length + 20));
}
