// The development warning for an object that matches no option, though it is a copy of one.
import { warn } from '@ember/debug';
import { schedule } from '@ember/runloop';

import { describe } from './describe.ts';
import { groupBy } from './group-by.ts';
import { idOf } from './identity.ts';
import { LABEL_FIELDS, labelIfAny } from './label.ts';
import { isList } from './lists.ts';
import { fieldIfAny, isObject } from './read.ts';

import type { Mapping } from './items.ts';
import type { Choice } from './matching.ts';

/** The fields that commonly tell one object from another. */
const KEY_FIELDS = ['id', 'uuid', 'key', 'code', 'slug', 'value'];

/** An option whose item is an object. */
interface Listed {
  item: object;
  /** What the option stands for, which under `@optionValue` is not the item. */
  value: unknown;
}

const warnedOf = new WeakSet<object>();

/** Two objects with one label are still two if a key says so, as with two people named Ada. */
function differByKey(one: object, other: object): boolean {
  return KEY_FIELDS.some((name) => {
    const [own, others] = [fieldIfAny(one, name), fieldIfAny(other, name)];
    return own !== undefined && others !== undefined && !isObject(own) && own !== others;
  });
}

/** For objects without a label: they have plain fields, and the same in each. */
function haveSameFields(one: object, other: object): boolean {
  const fields = Object.entries(one).filter(([, value]) => !isObject(value));
  return fields.length > 0 && fields.every(([name, value]) => fieldIfAny(other, name) === value);
}

/** A path at which a copy agrees with its option, and no two options agree. */
function identifyingPath(
  copy: object,
  twin: Listed,
  all: Listed[],
  labelPath: unknown,
): string | undefined {
  const paths = [...KEY_FIELDS, labelPath, ...LABEL_FIELDS, ...Object.keys(copy)];
  return paths
    .filter((path) => typeof path === 'string')
    .find((path) => {
      const own = fieldIfAny(copy, path);
      if (own == null || own !== fieldIfAny(twin.item, path)) return false;

      const keys = all.map(({ item }) => fieldIfAny(item, path) ?? item);
      return new Set(keys).size === new Set(all.map(({ item }) => item)).size;
    });
}

function warnOfEach(
  component: string,
  suspects: object[],
  all: Listed[],
  optionLabel: Mapping['optionLabel'],
): void {
  const labelOf = (item: object) =>
    labelIfAny(item, { component, report() {} }, optionLabel || undefined);
  const byId = new Map(all.map((one) => [idOf(one.item), one]));
  // An object with an id is known by that alone.
  const needsLabels = suspects.some((suspect) => idOf(suspect) == null);
  const byLabel = groupBy(needsLabels ? all : [], ({ item }) => labelOf(item));

  for (const copy of suspects.filter((suspect) => !warnedOf.has(suspect))) {
    const id = idOf(copy);
    const label = id == null ? labelOf(copy) : '';
    const isTwin = ({ item }: Listed) =>
      label ? !differByKey(copy, item) : haveSameFields(copy, item);
    const twin = id == null ? byLabel.get(label)?.find(isTwin) : byId.get(id);
    if (!twin) continue;

    const likeness =
      id != null ? `its id, ${String(id)}` : label ? `its label, "${label}"` : 'its fields';
    const path = id != null ? 'id' : identifyingPath(copy, twin, all, optionLabel);
    const advice =
      twin.value !== twin.item
        ? `Under @optionValue, that option stands for ${describe(twin.value)}: pass that as the value.`
        : `Objects match by identity: add ${path ? `@by="${path}"` : '@by, with a function that tells your items apart'}.`;
    warnedOf.add(copy);
    warn(`${component}: @value matches no option, though one has ${likeness}. ${advice}`, {
      id: 'ember-native-select.copy-without-by',
    });
  }
}

/** @param choices gives the options, each with its item as `source` where that is known */
export function warnOfCopies(
  component: string,
  unmatched: readonly unknown[],
  choices: () => readonly (Choice & { source?: unknown })[],
  args: Mapping,
): void {
  // A date has no copies, and XSelect also tries a multiple value as a whole.
  const suspects = unmatched
    .filter(isObject)
    .filter((value) => !(value instanceof Date) && !isList(value) && !warnedOf.has(value));
  if (args.by || suspects.length === 0) return;

  const { optionLabel, optionValue } = args;
  const all = choices().flatMap(({ value, source }) => {
    const item = isObject(value) ? value : optionValue && source;
    return isObject(item) ? [{ item, value }] : [];
  });
  // The items are read after the render, so that it does not come to depend on their fields.
  schedule('afterRender', () => warnOfEach(component, suspects, all, optionLabel));
}
