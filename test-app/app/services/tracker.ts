import Service from '@ember/service';
import { tracked } from '@glimmer/tracking';

import { COLORS, firstIssues, firstLabels, type Issue, type Label } from '../data/issues.ts';
import { findPeople, people, type Person } from '../data/people.ts';
import { slowly } from '../data/pretend-server.ts';

/** The issue tracker's data, and its pretend server, which is slow and can be turned off. */
export default class TrackerService extends Service {
  @tracked isDown = false;
  /** What went wrong last. */
  @tracked error?: string;
  @tracked labels = firstLabels();

  readonly issues = firstIssues();

  findPeople = async (
    query: string,
    signal: AbortSignal,
    earlier?: Person[],
  ): Promise<Person[]> => {
    const page = await findPeople(query, signal, earlier);
    this.#checkUp('search for people');
    return page;
  };

  peopleById = (ids: number[]): Promise<Person[]> =>
    this.#ask('load people', () => people.filter(({ id }) => ids.includes(id)));

  findLabels = (query: string): Promise<Label[]> =>
    this.#ask('search for labels', () =>
      this.labels.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase())),
    );

  labelsById = (ids: number[]): Promise<Label[]> =>
    this.#ask('load labels', () => this.labels.filter(({ id }) => ids.includes(id)));

  /** Gives the new label's id. */
  createLabel = (name: string): Promise<number> =>
    this.#ask(`create the label “${name}”`, () => {
      const id = this.labels.length + 1;
      this.labels = [...this.labels, { id, name, color: COLORS[id % COLORS.length]! }];
      return id;
    });

  /** The issue changes at once, and goes back if the save fails. */
  async save<Key extends keyof Issue>(issue: Issue, key: Key, value: Issue[Key]): Promise<void> {
    const before = issue[key];
    issue[key] = value;
    this.error = undefined;
    try {
      await this.#ask(`save issue ${issue.number}`, () => {});
    } catch (error) {
      if (issue[key] === value) issue[key] = before;
      this.report(error);
    }
  }

  report = (error: unknown): void => void (this.error = (error as Error).message);

  #ask<Result>(task: string, respond: () => Result): Promise<Result> {
    return slowly(() => {
      this.#checkUp(task);
      return respond();
    });
  }

  #checkUp(task: string): void {
    if (this.isDown) throw new Error(`Could not ${task}: the server is down.`);
  }
}
