import type { Optional } from '../values/optional.ts';

/** Class names for a component's parts. A key is the end of the part's own class name, or `root`. */
export type Classes<Part extends string> = Partial<Record<Part | 'root', Optional<string>>>;

/** The parts of the popup, which is `dropdown` itself. */
export type PopupPart = 'dropdown' | 'header' | 'list' | 'row' | 'footer';

/** The parts of a popup that lists an app's items. */
export type DropdownPart = PopupPart | 'group' | 'note';

/** The parts of a search over an inline list. */
export type FilterPart =
  'input' | 'body' | 'list' | 'status' | 'retry' | 'discard' | 'empty' | 'actions';

export type ClassNames = Record<string, string | undefined>;

/** `@classes` without its `false` values, which a template would write out. */
export function classNames(classes: Optional<Classes<string>> | undefined): ClassNames {
  return Object.fromEntries(
    Object.entries(classes || {}).map(([part, names]) => [part, names || undefined]),
  );
}
