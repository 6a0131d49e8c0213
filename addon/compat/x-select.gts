import { hash } from '@ember/helper';
import { scheduleOnce } from '@ember/runloop';
import Component from '@glimmer/component';
import { cached, tracked } from '@glimmer/tracking';

import { browserModifier } from '../dom/modifiers.ts';
import { isServer } from '../dom/platform.ts';
import { AnySelect } from '../select/x-select.gts';
import { callHandler } from '../values/boundary.ts';
import { SELECT_LIMITS } from '../values/lists.ts';
import { match } from '../values/matching.ts';
import { isPromise } from '../values/read.ts';
import { toReported, ValueState } from '../values/value-state.ts';
import {
  areSame,
  choiceOf,
  defaultsAmong,
  markedAmong,
  optionForNull,
  reportedFor,
  type CompatChoice,
} from './choices.ts';
import { curlyAttributes, handlersNamed, refuseStringActions } from './legacy-args.ts';
import { LoopGuard } from './loop-guard.ts';
import CompatOption, { type CompatOptionSignature } from './x-option.gts';

import type Owner from '@ember/owner';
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

const NAMES = {
  change: ['action', 'on-change', 'onChange'],
  blur: ['onBlur', 'on-blur'],
  click: ['onClick', 'on-click'],
  focusOut: ['onFocusOut', 'on-focus-out'],
};

/** The user's last pick. emberx-select left it on the screen until the app said otherwise. */
interface LastPick {
  elements: Element[];
  /** `@value` at the time of the pick. */
  over: unknown;
  isNothing: boolean;
}

/** emberx-select's arguments and default values, over the core `XSelect`. */
export default class CompatSelect extends Component<Signature> {
  /** The options as of the last render. */
  @tracked private choices?: CompatChoice[];
  @tracked private lastPick?: LastPick;
  @tracked private hasMultipleAttribute = false;

  /** Whether to render the decoy option, which `markBoundDefaults` uses and removes. */
  private readonly needsDecoy: boolean = !isServer;

  readonly #state = new ValueState(this, SELECT_LIMITS);
  readonly #loopGuard = new LoopGuard();
  #element?: HTMLSelectElement;
  #isDefaultDue = false;

  constructor(owner: Owner, args: Signature['Args']) {
    super(owner, args);
    refuseStringActions(args, Object.values(NAMES).flat());
  }

  private get allArgs(): object {
    return this.args;
  }

  get #value(): unknown {
    return this.#state.held.whole;
  }

  get #multiple(): boolean {
    return this.args.multiple ?? this.hasMultipleAttribute;
  }

  get #isNothing(): boolean {
    return !this.#state.isPending && this.#value == null;
  }

  @cached
  private get shown(): readonly unknown[] {
    const values = this.#state.values(this.#multiple);
    const { choices } = this;
    if (!choices || this.#state.isPending) return values;

    const kept = this.#keptPick;
    if (kept) return kept.map(({ value }) => value);

    const isMatched =
      !this.#isNothing && (this.#multiple || match(choices, this.#state.keysOf(values))[0]![0]);
    return isMatched ? values : this.#defaults.map(({ value }) => value);
  }

  get #defaults(): CompatChoice[] {
    return defaultsAmong(this.choices!, this.#multiple, this.#value);
  }

  /** The last pick, where no handler or no value stands against it. */
  get #keptPick(): CompatChoice[] | undefined {
    const { lastPick } = this;
    const hasHandler = handlersNamed(this.args, NAMES.change).length > 0;
    if (!lastPick || this.#hasValueOverruled(lastPick) || (hasHandler && !this.#isNothing)) {
      return undefined;
    }

    const elements = new Set(lastPick.elements);
    const kept = this.choices!.filter(({ element }) => elements.has(element));
    return kept.length > 0 || elements.size === 0 ? kept : undefined;
  }

  #hasValueOverruled({ over, isNothing }: LastPick): boolean {
    return !Object.is(this.#value, over) && !(isNothing && this.#isNothing);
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
    return this.choices ? toReported(this.shown, this.#multiple) : this.#value;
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
    const before = this.choices;
    const hasNewOptions = !before || !areSame(choices, before);
    const hasNewMarks = !areSame(markedAmong(choices), markedAmong(before ?? []));

    if (hasNewOptions) this.#isDefaultDue = !!before || choices.length > 0;
    if (hasNewOptions || hasNewMarks) this.choices = choices;
    if (this.lastPick && (hasNewMarks || this.#hasValueOverruled(this.lastPick))) {
      this.lastPick = undefined;
    }

    // A value that is still loading must not be overwritten with a default.
    if (!this.#isDefaultDue || this.#state.isPending) return;
    this.#isDefaultDue = false;

    const isShownNull = this.#value === null && !this.#multiple && !!optionForNull(choices);
    if (this.#isNothing && !isShownNull && this.#loopGuard.allows(element.options)) {
      callHandler('@onChange', () => this.#call(NAMES.change, this.#keptPick ?? this.#defaults));
    }
  };

  #call(names: string[], choices: CompatChoice[], event?: Event): unknown {
    const value = reportedFor(choices, this.#multiple);
    return handlersNamed(this.args, names)
      .map((handler) => handler(value, event))
      .find(isPromise);
  }

  get #selected(): CompatChoice[] {
    return [...this.#element!.options].filter((option) => option.selected).map(choiceOf);
  }

  private onChange = (_: unknown, event: Event): unknown => {
    const picked = this.#selected;
    this.lastPick = {
      elements: picked.map(({ element }) => element),
      over: this.#value,
      isNothing: reportedFor(picked, this.#multiple) === null,
    };
    return this.#call(NAMES.change, picked, event);
  };

  private forward =
    (type: keyof typeof NAMES) =>
    (_: unknown, event: Event): unknown =>
      this.#call(NAMES[type], this.#selected, event);

  private watchOptions = browserModifier((element: HTMLSelectElement) => {
    const observer = new MutationObserver(this.refreshSoon);
    observer.observe(element, { childList: true, subtree: true, attributeFilter: ['multiple'] });
    this.#element = element;

    // The value is read here, so that a new one ends the last pick, and a default that was waiting
    // for it is reported.
    void [this.#value, this.#state.isPending];
    this.refreshSoon();
    return () => observer.disconnect();
  });

  <template>
    <AnySelect
      @value={{this.coreValue}}
      @multiple={{@multiple}}
      @onChange={{this.onChange}}
      @onBlur={{this.forward "blur"}}
      @onClick={{this.forward "click"}}
      @onFocusOut={{this.forward "focusOut"}}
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
      {{curlyAttributes this.allArgs}}
      ...attributes
      as |xs|
    >
      {{#if this.needsDecoy}}<option data-decoy selected></option>{{/if}}
      {{#let (component CompatOption core=xs select=this) as |Bound|}}
        {{yield (hash option=Bound Option=Bound)}}
      {{/let}}
    </AnySelect>
  </template>
}
