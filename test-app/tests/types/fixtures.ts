export interface Person {
  id: number;
  name: string;
  home: { city: string };
}

export declare const person: Person;
export declare const people: Person[];
export declare const pairs: { value: number; label: string }[];
export declare const onPerson: (value: Person | null, event: Event) => void;
export declare const onPeople: (value: Person[]) => Promise<void>;
export declare const onString: (value: string | null) => void;

type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** A helper that takes `Expected` itself: no wider type, no narrower one, and not `any`. */
export declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => string;
