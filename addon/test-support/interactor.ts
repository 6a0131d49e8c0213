import { blur, click, find, focus } from '@ember/test-helpers';

import { findSelect, type Target } from './find-control.ts';
import { OptionInteractor } from './option-interactor.ts';
import { pickLabels } from './select-option.ts';

const PATIENCE_MS = 2000;

type Step = (previous: unknown) => unknown;

async function retry(check: () => unknown): Promise<unknown> {
  const deadline = performance.now() + PATIENCE_MS;

  for (;;) {
    try {
      const result = await check();
      if (result !== false) return result;
      throw new Error(
        `Interactor: the function given to when() still returned false after ${PATIENCE_MS} ms.`,
      );
    } catch (error) {
      if (performance.now() > deadline) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

/**
 * emberx-select's page object for a select. It looks the element up on each use.
 * An action returns a new interactor, whose steps run when it is awaited.
 */
export default class Interactor implements PromiseLike<unknown> {
  #target: Target;
  #steps: Step[] = [];

  constructor(target: Target = 'select') {
    this.#target = target;
  }

  get #element(): HTMLSelectElement {
    return findSelect(this.#target, 'Interactor');
  }

  get isPresent(): boolean {
    const target = this.#target;
    return typeof target === 'string' ? !!find(target) : target.isConnected;
  }

  get tabIndex(): number {
    return this.#element.tabIndex;
  }

  get hasFocus(): boolean {
    return (this.#element.getRootNode() as Document).activeElement === this.#element;
  }

  get name(): string | null {
    return this.#element.getAttribute('name');
  }

  get form(): string | null {
    return this.#element.getAttribute('form');
  }

  get title(): string | null {
    return this.#element.getAttribute('title');
  }

  get size(): string | null {
    return this.#element.getAttribute('size');
  }

  get tabindex(): string | null {
    return this.#element.getAttribute('tabindex');
  }

  get isDisabled(): boolean {
    return this.#element.disabled;
  }

  get isRequired(): boolean {
    return this.#element.required;
  }

  get isAutofocus(): boolean {
    return this.#element.autofocus;
  }

  options(): OptionInteractor[];
  options(index: number): OptionInteractor;
  options(index?: number): OptionInteractor | OptionInteractor[] {
    const at = (position: number) => new OptionInteractor(() => this.#element, position);
    return index === undefined
      ? Array.from(this.#element.options, (_, position) => at(position))
      : at(index);
  }

  /** In a multiple select this toggles the options, as it did in emberx-select. */
  select(labels: string | readonly string[]): this {
    return this.#act((element) => pickLabels(element, [labels].flat(), 'toggle'));
  }

  focus(): this {
    return this.#act(focus);
  }

  blur(): this {
    return this.#act(blur);
  }

  click(): this {
    return this.#act(click);
  }

  /** Runs a function once, with the result of the step before. */
  do(step: Step): this {
    const next = new (this.constructor as new (target: Target) => this)(this.#target);
    next.#target = this.#target;
    next.#steps = [...this.#steps, step];
    return next;
  }

  /** Retries a function, for up to two seconds, until it neither throws nor returns `false`. */
  when(check: Step): this {
    return this.do((previous) => retry(() => check(previous)));
  }

  then<Done = unknown, Failed = never>(
    onDone?: ((result: unknown) => Done | PromiseLike<Done>) | null,
    onFailed?: ((error: unknown) => Failed | PromiseLike<Failed>) | null,
  ): Promise<Done | Failed> {
    return this.#steps
      .reduce<Promise<unknown>>((previous, step) => previous.then(step), Promise.resolve())
      .then(onDone, onFailed);
  }

  #act(action: (element: HTMLSelectElement) => Promise<void>): this {
    return this.when(() => this.#element).do(() => action(this.#element));
  }
}
