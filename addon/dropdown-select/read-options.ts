// What the page tells of a block's options: their order, their groups, their text and their attributes.
import { assert } from '@ember/debug';
import { isDevelopingApp, macroCondition } from '@embroider/macros';

import { spokenText } from '../speech/spoken-text.ts';
import { FILTERED_OUT } from './block-container.ts';

/** A copy of an `xs.Option`'s arguments, which must not be read after its teardown. */
export interface OptionSnapshot {
  /** The component. */
  option: object;
  value: unknown;
  /** Absent where the content gives the text. */
  label?: string;
  disabled: boolean;
  isUnlisted?: boolean;
}

/** A copy of an `xs.Group`'s arguments. */
export interface GroupSnapshot {
  label: string;
  disabled: boolean;
}

/** What each `xs.Option` and `xs.Group` has rendered. No other element counts as one. */
export interface Rendered {
  options: WeakMap<Element, OptionSnapshot>;
  groups: WeakMap<Element, GroupSnapshot>;
}

/** An option as it stands in the page. */
export interface Entry extends OptionSnapshot, Surroundings {
  label: string;
  element?: HTMLElement;
  /** The option has the attribute `selected`. */
  isMarked?: boolean;
}

/** What an option takes from the elements around it, and from its own. */
interface Surroundings {
  group?: string;
  heading?: HTMLElement;
  isGroupDisabled?: boolean;
  isHidden?: boolean;
  lang?: string;
  dir?: string;
}

function assertNoNativeOptions(container: Element): void {
  const isStray = (element: Element) => !container.contains(element.closest('select, datalist'));
  const tag = [...container.querySelectorAll('option, optgroup')].find(isStray)?.localName;
  assert(
    `XDropdownSelect: a plain <${tag}> cannot be a row. Write <xs.${tag === 'option' ? 'Option' : 'Group'}> in its place.`,
    !tag,
  );
}

/**
 * What is invisible only along with its parent, or while it is being animated in, is not hidden. Nor
 * is what a query leaves out, as the next may find it.
 */
function isHiddenByCss(element: Element): boolean {
  if (element.hasAttribute(FILTERED_OUT)) return false;

  const { display, visibility } = getComputedStyle(element);
  if (display === 'none' || element.matches('details:not([open]) > :not(summary)')) return true;

  return (
    visibility !== 'visible' &&
    getComputedStyle(element.parentElement!).visibility === 'visible' &&
    !element.getAnimations().some(({ playState }) => playState === 'running')
  );
}

/**
 * Reads the options in page order. As on a native option, `value`, `disabled`, `hidden` and
 * `selected` attributes count.
 *
 * @param isShown the options are on the screen, so it matters which of them CSS hides
 */
export function readOptions(container: Element, rendered: Rendered, isShown: boolean): Entry[] {
  if (macroCondition(isDevelopingApp())) assertNoNativeOptions(container);

  const entries: Entry[] = [];

  function visit(element: HTMLElement, outer: Surroundings): void {
    const option = rendered.options.get(element);
    const group = rendered.groups.get(element);
    if (!option && !element.firstElementChild) return;

    const own: Surroundings = {
      group: group?.label ?? outer.group,
      heading: group ? (element.firstElementChild as HTMLElement) : outer.heading,
      isGroupDisabled:
        outer.isGroupDisabled || (!!group && (group.disabled || element.hasAttribute('disabled'))),
      isHidden: outer.isHidden || !!element.hidden || (isShown && isHiddenByCss(element)),
      lang: element.lang || outer.lang,
      dir: element.dir || outer.dir,
    };
    if (!option) return visitChildren(element, own);

    entries.push({
      ...option,
      ...own,
      element,
      value: option.value === undefined ? element.getAttribute('value') || null : option.value,
      label: option.label ?? spokenText(element.firstElementChild!),
      disabled: option.disabled || element.hasAttribute('disabled'),
      isMarked: element.hasAttribute('selected'),
    });
  }

  function visitChildren(parent: Element, outer: Surroundings): void {
    for (const child of parent.children) visit(child as HTMLElement, outer);
  }

  visitChildren(container, {});
  return entries;
}
