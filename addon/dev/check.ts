// Warnings of misuse. Callers guard these with a macro, so that a production build has none of them.
import { warn } from '@ember/debug';

import { isFirstWarning } from '../values/warnings.ts';
import { adviceFor, unknownValueWarnings } from './advice.ts';
import { takersOf, takes, type ComponentName } from './arguments.ts';
import { unknownKeyWarnings } from './hash-keys.ts';
import { noEffectWarnings, type Args, type Blocks } from './no-effect.ts';

export type { Blocks, ComponentName };

function warnOf(component: ComponentName, kind: string, messages: string[]): void {
  for (const message of messages) {
    warn(`${component}: ${message}`, { id: `ember-native-select.${kind}` });
  }
}

/**
 * Warns once of each unknown argument that has a value. Call it in a modifier too, which then runs
 * again when one gets its value, as `@selected` does at the first pick.
 */
export function checkArguments(component: ComponentName, componentArgs: object): void {
  const args = componentArgs as Args;
  // A wrapper that chooses among our components passes on each one's arguments, given or not.
  const isGiven = (name: string) =>
    args[name] !== undefined && (args[name] !== null || takersOf(name).length === 0);
  const unknown = Object.keys(args).filter(
    (name) => !takes(component, name) && isGiven(name) && isFirstWarning(args, `unknown @${name}`),
  );

  warnOf(
    component,
    'unknown-argument',
    unknown.map((name) => `there is no @${name}. ${adviceFor(component, name)}`),
  );
}

/**
 * Warns of unknown arguments, values and keys, and of those with no effect. Call it once, outside any
 * tracking frame that may run again.
 */
export function checkUse(
  component: ComponentName,
  componentArgs: object,
  blocks: Blocks = {},
): void {
  const args = componentArgs as Args;

  checkArguments(component, args);
  warnOf(component, 'unknown-value', unknownValueWarnings(component, args));
  warnOf(component, 'no-effect', noEffectWarnings(component, args, blocks));
  for (const name of ['classes', 'messages', 'blocks'] as const) {
    if (takes(component, name)) {
      warnOf(component, 'unknown-key', unknownKeyWarnings(component, name, args[name]));
    }
  }
}

const PLAIN = {
  name: 'so the form would not get the value under it',
  required: 'and does not check the value',
  disabled: 'so the value would still be submitted',
};

/**
 * Warns of a plain `name`, `required` or `disabled` attribute.
 *
 * @param isOwn says which of the attributes the component has set itself
 */
export function watchPlainAttributes(
  component: ComponentName,
  part: Element,
  isOwn: (name: keyof typeof PLAIN) => boolean,
): void {
  const unreported = new Set(Object.keys(PLAIN) as (keyof typeof PLAIN)[]);

  function check(): void {
    for (const name of unreported) {
      if (!part.isConnected || !part.hasAttribute(name) || isOwn(name)) continue;

      unreported.delete(name);
      warnOf(component, 'plain-attribute', [
        `a plain ${name} attribute reaches only one part, ${PLAIN[name]}. Write @${name}.`,
      ]);
    }
  }

  // A bound attribute may come later.
  new MutationObserver(check).observe(part, { attributeFilter: [...unreported] });
  check();
}

/** The properties that Ember looks for on any object. */
const PROBES =
  /^(_|then$|unknownProperty$|isTruthy$|isDestroy|constructor$|length$|setInterval$|nodeType$|to(JSON|HTML)$)/;

/** Catches a block that takes `xs` for an item, as one written for ember-power-select does. */
export function watchBlockParameter<Parameter extends object>(
  component: ComponentName,
  xs: Parameter,
): Parameter {
  let hasWarned = false;

  return new Proxy(xs, {
    get(target, key): unknown {
      const isAsItem =
        typeof key === 'string'
          ? !(key in target) && !PROBES.test(key)
          : key === Symbol.toPrimitive;
      if (isAsItem && !hasWarned) {
        hasWarned = true;
        warnOf(component, 'no-effect', [
          'a default block receives xs.Option and xs.Group, not an item. For the content of each item of @options, write <:option as |item|>.',
        ]);
      }
      return Reflect.get(target, key);
    },
  });
}
