import { attempt, printable, type Caller } from '../values/boundary.ts';
import { optional, type Optional } from '../values/optional.ts';
import { few } from './phrases.ts';

type Phrase = (...parts: unknown[]) => unknown;

/** A component's messages, with those of the app's `@messages` in place of the defaults. */
export function withDefaults<Messages extends object>(
  defaults: Messages,
  overrides: Optional<Partial<Messages>> | undefined,
  caller: Caller,
): Messages {
  const messages = { ...defaults } as Record<string, unknown>;

  for (const [key, own] of Object.entries(overrides || {})) {
    if (optional(own) === undefined) continue;

    const standard = messages[key];
    const guarded: Phrase = (...parts) =>
      attempt(
        caller,
        `@messages.${key}`,
        () => printable((own as Phrase)(...parts)),
        () => (standard as Phrase)(...parts),
      );
    messages[key] = typeof standard === 'function' ? guarded : own;
  }
  return messages as Messages;
}

/** The words of every control that says what became of its value. */
export const VALUE_MESSAGES = {
  /** Announced of a single value that is picked. */
  selected: (label: string): string => `${label} selected`,
  /** Announced when the value is emptied. */
  cleared: (labels: string[]): string => `Cleared ${few(labels)}`,
  /** Announced of the active row, where it cannot be checked. */
  state: (isChosen: boolean): string => (isChosen ? 'selected' : 'not selected'),
  /** Announced of the active row, where a screen reader would miss it. */
  row: (label: string, position: number, total: number): string =>
    `${label}, ${position} of ${total}`,
};

/** The words of a control that can hold many values. */
export const MANY_VALUE_MESSAGES = {
  ...VALUE_MESSAGES,
  /** Announced as the focus arrives, where a screen reader does not find the value. */
  chosen: (labels: string[]): string => `Selected: ${few(labels)}`,
  /** Announced when values are added. */
  added: (labels: string[]): string => `Added ${few(labels)}`,
  /** Announced when a value is removed. */
  removed: (label: string): string => `Removed ${label}`,
};
