import { trackedObject } from '@ember/reactive/collections';

/** The state of a page. `answer` is what the app does with a pick: "accept" or "refuse". */
export function createPageState(initial) {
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
