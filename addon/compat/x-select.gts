import { hash } from '@ember/helper';
import { scheduleOnce } from '@ember/runloop';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';
import { modifier } from 'ember-modifier';

import { AnySelect } from '../select/x-select.gts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { match } from '../values/matching.ts';
import { isPromise } from '../values/read.ts';
import { ValueState, toReported } from '../values/value-state.ts';
import { areSame, choiceOf, defaultsAmong, reportedFor, type CompatChoice } from './choices.ts';
import { handlersNamed } from './handlers.ts';
import { LoopGuard } from './loop-guard.ts';
import CompatOption, { type CompatOptionSignature } from './x-option.gts';

import type { ComponentLike } from '@glint/template';

type HandlerName =
  | 'onChange'
  | 'on-change'
  | 'action'
  | 'onBlur'
  | 'on-blur'
  | 'onClick'
  | 'on-click'
  | 'onFocusOut'
  | 'on-focus-out';

interface Signature {
  Element: HTMLSelectElement;
  Args: Partial<Record<HandlerName, (value: never, event: never) => unknown>> & {
    value?: unknown;
    multiple?: boolean;
    disabled?: boolean;
    required?: boolean;
    autofocus?: boolean;
    id?: string;
    class?: string;
    name?: string;
    form?: string;
    title?: string;
    size?: number | string;
    tabindex?: number | string;
  };
  Blocks: { default: [Record<'option' | 'Option', ComponentLike<CompatOptionSignature>>] };
}

const CHANGE = ['action', 'on-change', 'onChange'];

/** emberx-select's arguments and default values, over the core `XSelect`. */
export default class CompatSelect extends Component<Signature> {
  /** The options as of the last render. */
  @tracked private choices?: CompatChoice[];
  /** A pick that left the value empty, which stays shown in place of the default. */
  @tracked private emptyPick: Element[] = [];
  @tracked private hasMultipleAttribute = false;

  readonly #state = new ValueState(this, SELECT_LIMITS);
  readonly #loopGuard = new LoopGuard();
  #element?: HTMLSelectElement;
  #isDefaultDue = false;

  get #multiple(): boolean {
    return this.args.multiple ?? this.hasMultipleAttribute;
  }

  get #isNothing(): boolean {
    return !this.#state.isPending && this.#state.selection.whole == null;
  }

  @cached
  private get shown(): readonly unknown[] {
    const values = this.#state.values(this.#multiple);
    const { choices } = this;
    if (!choices || this.#state.isPending) return values;

    const isMatched =
      !this.#isNothing && (this.#multiple || match(choices, this.#state.keysOf(values))[0]![0]);
    return isMatched ? values : this.#fallback.map(({ value }) => value);
  }

  get #fallback(): CompatChoice[] {
    const picked = this.choices!.filter(({ element }) => this.emptyPick.includes(element));
    return this.#isNothing && picked.length ? picked : defaultsAmong(this.choices!, this.#multiple);
  }

  /** @internal */
  @cached
  get shownKeys(): ReadonlySet<unknown> {
    const keys = this.#state.keysOf(this.shown);
    return new Set(
      this.choices
        ? match(this.choices, keys)
            .flat()
            .map(({ key }) => key)
        : keys,
    );
  }

  private get coreValue(): unknown {
    // Until the first render shows whether there is a `multiple` attribute, the core has to judge.
    return this.choices ? toReported(this.shown, this.#multiple) : this.#state.selection.whole;
  }

  /** @internal */
  refreshSoon = (): void => {
    scheduleOnce('afterRender', this.#refresh);
  };

  readonly #refresh = (): void => {
    const element = this.#element;
    if (!element?.isConnected || this.isDestroying) return;

    const choices = Array.from(element.options, choiceOf);
    if (element.multiple !== this.hasMultipleAttribute) {
      this.hasMultipleAttribute = element.multiple;
    }
    if (!this.choices || !areSame(choices, this.choices)) {
      this.#isDefaultDue = !!this.choices || choices.length > 0;
      this.choices = choices;
    }

    // A value that is still loading must not be overwritten with a default.
    if (!this.#isDefaultDue || this.#state.isPending) return;
    this.#isDefaultDue = false;

    if (this.#isNothing && this.#loopGuard.allows(element.options)) {
      this.#call(CHANGE, this.#fallback);
    }
  };

  #call(names: string[], choices: CompatChoice[], event?: Event): unknown {
    const value = reportedFor(choices, this.#multiple);
    return handlersNamed(this.args, ...names)
      .map((handler) => handler(value, event))
      .find(isPromise);
  }

  get #selected(): CompatChoice[] {
    return [...this.#element!.options].filter((option) => option.selected).map(choiceOf);
  }

  private onChange = (_: unknown, event: Event): unknown => {
    const picked = this.#selected;
    const leavesNothing = !('value' in this.args) || reportedFor(picked, this.#multiple) === null;

    this.emptyPick = leavesNothing ? picked.map(({ element }) => element) : [];
    return this.#call(CHANGE, picked, event);
  };

  private forward =
    (...names: string[]) =>
    (_: unknown, event: Event): unknown =>
      this.#call(names, this.#selected, event);

  private watchOptions = modifier((element: HTMLSelectElement) => {
    const observer = new MutationObserver(this.refreshSoon);
    observer.observe(element, { childList: true, subtree: true, attributeFilter: ['multiple'] });
    this.#element = element;

    // Read here, so that a default that waited for a promise gets its turn.
    void this.#state.isPending;
    this.refreshSoon();
    return () => observer.disconnect();
  });

  <template>
    <AnySelect
      @value={{this.coreValue}}
      @multiple={{@multiple}}
      @onChange={{this.onChange}}
      @onBlur={{this.forward "onBlur" "on-blur"}}
      @onClick={{this.forward "onClick" "on-click"}}
      @onFocusOut={{this.forward "onFocusOut" "on-focus-out"}}
      @disabled={{@disabled}}
      @required={{@required}}
      @autofocus={{@autofocus}}
      @name={{@name}}
      @form={{@form}}
      @title={{@title}}
      @size={{@size}}
      @tabindex={{@tabindex}}
      id={{@id}}
      class={{@class}}
      {{this.watchOptions}}
      ...attributes
      as |xs|
    >
      {{#let (component CompatOption core=xs select=this) as |Bound|}}
        {{yield (hash option=Bound Option=Bound)}}
      {{/let}}
    </AnySelect>
  </template>
}
