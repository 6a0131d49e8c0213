import Application from '@ember/application';
import { trackedObject } from '@ember/reactive/collections';
import EmberRouter from '@ember/routing/router';

const pages = Object.assign(
  {},
  ...Object.values(import.meta.glob('./*-pages.gjs', { eager: true })),
);

class Router extends EmberRouter {
  location = 'none';
}

/** `answer` is what the app does with a pick: "accept" or "refuse". */
function createState(initial) {
  const state = trackedObject({
    answer: 'accept',
    calls: [],
    heard: [],
    renders: 0,
    onChange(value) {
      state.calls.push(value);
      if (state.answer === 'accept') state.value = value;
    },
    ...initial,
  });
  return state;
}

/** Boots an app that shows one page. The same code runs in Node and in the browser. */
export async function boot(name, initial, bootOptions) {
  const state = createState(initial);
  const Page = pages[name];

  class App extends Application {
    modules = {
      './router': Router,
      './templates/application': <template>
        {{#unless state.isGone}}<Page @state={{state}} />{{/unless}}
      </template>,
    };
  }

  const app = App.create({ autoboot: false });
  return { state, instance: await app.visit('/', bootOptions) };
}
