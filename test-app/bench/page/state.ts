import { cached, tracked } from '@glimmer/tracking';

export interface Row {
  id: number;
  name: string;
}

let nextId = 1;

/** Rows that no contender has seen before. */
export function createRows(count: number): Row[] {
  return Array.from({ length: count }, () => ({ id: nextId, name: `Option ${nextId++}` }));
}

/** The app's state, the same for every contender. */
export class State {
  @tracked rows: Row[];
  @tracked chosen: Row[];

  constructor(
    rows: Row[],
    chosen: Row[],
    readonly multiple: boolean,
  ) {
    this.rows = rows;
    this.chosen = chosen;
  }

  get value(): Row | Row[] | undefined {
    return this.multiple ? this.chosen : this.chosen[0];
  }

  /** What a careful hand-written select compares with: the value, or a set of many. */
  @cached
  get selection(): Row | Set<Row> | undefined {
    return this.multiple ? new Set(this.chosen) : this.chosen[0];
  }

  onValue = (value: unknown): void => {
    this.chosen = (this.multiple ? value : [value]) as Row[];
  };

  onEvent = (event: Event): void => {
    const { options, selectedIndex } = event.target as HTMLSelectElement;
    this.chosen = this.multiple
      ? this.rows.filter((_, i) => options[i]!.selected)
      : [this.rows[selectedIndex]!];
  };
}
