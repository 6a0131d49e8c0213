/** A property of the element's own that does what the inherited one does, and then calls back. */
export function watchedProperty<Watched extends Element>(
  name: string,
  afterWrite: (element: Watched, value: unknown) => void,
): PropertyDescriptor & ThisType<Watched> {
  return {
    configurable: true,
    get() {
      return Reflect.get(Object.getPrototypeOf(this), name, this);
    },
    set(value) {
      writeUnwatched(this, name, value);
      afterWrite(this, value);
    },
  };
}

export function writeUnwatched(element: Element, name: string, value: unknown): void {
  Reflect.set(Object.getPrototypeOf(element), name, value, element);
}
