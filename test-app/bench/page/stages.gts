import Application from '@ember/application';
import { trackedObject } from '@ember/reactive/collections';
import EmberRouter from '@ember/routing/router';
import { run } from '@ember/runloop';
import BasicDropdownWormhole from 'ember-basic-dropdown/components/basic-dropdown-wormhole';

import type { Contender } from './contenders.gts';
import type { Row, State } from './state.ts';

/** Puts selects on the page and changes them. Each call finishes its rendering before it returns. */
export interface Stage {
  mount(states: State[]): void;
  update(state: State, changes: { rows?: Row[]; chosen?: Row[] }): void;
  unmount(): void;
}

export const root = document.querySelector('#root')!;

const page = trackedObject<{ Contender?: Contender; states: State[] }>({ states: [] });

class App extends Application {
  override modules = {
    './router': class extends EmberRouter {
      override location = 'none' as const;
    },
    './templates/application': <template>
      <table><tbody>{{#each page.states as |state index|}}<tr><td>{{index}}</td><td><page.Contender
                  @state={{state}}
                /></td></tr>{{/each}}</tbody></table>
      <BasicDropdownWormhole />
    </template>,
  };
}

export const booted = App.create({ autoboot: false }).visit('/', { rootElement: '#root' });

export function emberStage(Contender: Contender): Stage {
  return {
    mount: (states) => void run(() => Object.assign(page, { Contender, states })),
    update: (state, changes) => void run(() => Object.assign(state, changes)),
    unmount: () => void run(() => (page.states = [])),
  };
}

/** No framework: the least that the browser has to do. */
export function bareStage(): Stage {
  let select: HTMLSelectElement;

  function append(rows: Row[], chosen: Row[]): void {
    const selected = new Set(chosen);
    const fragment = new DocumentFragment();
    for (const row of rows) {
      fragment.append(new Option(row.name, String(row.id), false, selected.has(row)));
    }
    select.append(fragment);
  }

  return {
    mount(states) {
      for (const state of states) {
        select = Object.assign(document.createElement('select'), {
          multiple: state.multiple,
          onchange: state.onEvent,
        });
        append(state.rows, state.chosen);
        root.append(select);
      }
    },
    update(state, changes) {
      const before = state.rows;
      const { rows, chosen } = Object.assign(state, changes);

      if (rows[0] !== before[0]) {
        select.replaceChildren();
        append(rows, chosen);
      } else if (rows !== before) {
        append(rows.slice(before.length), []);
      } else if (state.multiple) {
        const selected = new Set(chosen);
        [...select.options].forEach((option, i) => {
          if (option.selected !== selected.has(rows[i]!)) option.selected = !option.selected;
        });
      } else {
        select.selectedIndex = rows.indexOf(chosen[0]!);
      }
    },
    unmount: () => root.querySelectorAll('select').forEach((element) => element.remove()),
  };
}
