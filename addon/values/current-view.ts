import { registerDestructor } from '@ember/destroyable';

/** What the view that is rendered now supplies to a part. `@dropdown` may swap the view, and not the part. */
export class CurrentView<Rules> {
  #rules?: Rules;

  get rules(): Rules | undefined {
    return this.#rules;
  }

  /** Call this as the view is constructed. It holds until the view is destroyed or another comes. */
  subscribe(view: object, rules: Rules): void {
    this.#rules = rules;
    registerDestructor(view, () => {
      if (this.#rules === rules) this.#rules = undefined;
    });
  }
}
