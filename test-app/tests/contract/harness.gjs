import { fn } from '@ember/helper';
import { on } from '@ember/modifier';
import { find, render } from '@ember/test-helpers';

import { createState } from '../helpers/index.js';

const handlerOf = (state) => ('onChange' in state ? state.onChange : state.save);
const Plain = <template><@control ...attributes /></template>;

/** Passing `@options` or `@value` at all has a meaning, so each is curried only if it is wanted. */
export const Subject = <template>
  {{#let
    (component
      @state.mode.Control
      name=@state.name
      form=@state.form
      onChange=(handlerOf @state)
      onBlur=@state.onBlur
      field=@field
      required=@state.required
      readonly=@state.readonly
      disabled=@state.disabled
      customValidity=@state.customValidity
      placeholder=@state.placeholder
      defaultValue=@state.mode.start
      multiple=@state.multiple
      size=@state.size
      rich=@state.rich
      lazy=@state.lazy
      filterable=@state.filterable
      searchable=@state.searchable
      search=@state.search
      loadItems=@state.loadItems
      onCreate=@state.onCreate
      editable=@state.editable
      dropdown=@state.dropdown
      minuteStep=@state.minuteStep
      locale=@state.locale
      by=@state.by
      optionLabel=@state.optionLabel
      messages=@state.messages
    )
    as |Base|
  }}
    {{#let (if @state.options (component Base options=@state.options) Base) as |Listed|}}
      {{#let (if @state.mode.Wrapper @state.mode.Wrapper Plain) as |Wrapper|}}
        <Wrapper
          @control={{if @state.uncontrolled Listed (component Listed value=@state.value)}}
          ...attributes
        />
      {{/let}}
    {{/let}}
  {{/let}}
</template>;

export const valuesIn = (form) => new FormData(form).getAll('field');

/** What a form submits for a mode's value. */
export const asSubmitted = (value) => [value].flat();

function note(state, event) {
  const values = valuesIn(event.currentTarget);
  if (event.type === 'submit') {
    event.preventDefault();
    state.sent.push(values);
  } else {
    state.heard.push({ type: event.type, name: event.target.name, values });
  }
}

/** A form that notes its events in `state.heard`, and its submissions in `state.sent`. */
export const Form = <template>
  <form
    {{on "input" (fn note @state)}}
    {{on "change" (fn note @state)}}
    {{on "submit" (fn note @state)}}
    ...attributes
  >
    {{! template-lint-disable no-inline-styles }}
    {{! The button stands clear of a popup, and below anything that could move it. }}
    <div class="subject" style="width: 380px">{{yield}}</div>
    {{#if @state.message}}<p>{{@state.message}}<br /><br /><br /></p>{{/if}}
    <button type="submit" style="margin-left: 420px">Save</button>
  </form>
</template>;

export function stateFor(mode, initial) {
  const blurs = [];
  return createState({
    mode,
    name: 'field',
    value: mode.start,
    heard: [],
    sent: [],
    blurs,
    onBlur: (value, event) => blurs.push([value, event.type]),
    ...mode.args,
    ...initial,
  });
}

/** The elements of a rendered control. */
export function partsOf(mode, form = find('form')) {
  const root = form.querySelector('.subject');
  const main = root.querySelector(mode.main);
  return {
    form,
    root,
    main,
    text: mode.text ? root.querySelector(mode.text) : main,
    /** A click on the label opens a picker, whose search box then has the focus. */
    labelTarget: root.querySelector('.x-dropdown__search') ?? main,
    save: form.querySelector('[type=submit]'),
    focusable: [
      ...root.querySelectorAll('input, select:not([aria-hidden]), button[role=combobox]'),
    ].filter((part) => part.checkVisibility()),
  };
}

/** Renders a control alone in a form. */
export async function setup(mode, initial) {
  const state = stateFor(mode, initial);
  await render(
    <template>
      <Form @state={{state}}><Subject @state={{state}} aria-label="Fruit" /></Form>
    </template>,
  );
  return { state, ...partsOf(mode) };
}

/** Changes the value from `start` to `next`, as a user would. */
export async function change(mode, { main, root }) {
  main.focus();
  await mode.change(root);
}

/** What a form library would find. */
export const errorsIn = (form) =>
  [...form.elements]
    .filter((element) => element.name && element.willValidate && !element.validity.valid)
    .map((element) => [element.name, element.validationMessage]);
