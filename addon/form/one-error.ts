// A control that has a message of its own and its field would show two errors. One gives way.
import { setHidden } from '../dom/display.ts';
import { browserModifier } from '../dom/modifiers.ts';
import { idsIn } from './described-by.ts';
import { errorsIdOf, type FieldWiring } from './form-args.ts';

/** Whether a field shows errors. It may be invalid without any. */
export const showsErrors = (field?: Partial<FieldWiring>): boolean =>
  !!field?.invalid && idsIn(field.describedBy).includes(errorsIdOf(field.id!));

/**
 * Hides a field's errors while it is given the field's id. They stay in the page, or they would be
 * announced again as they came back.
 */
export const replacesErrors = browserModifier((message: Element, [fieldId]: [string?]) => {
  const root = message.getRootNode() as Partial<Document>;
  const errors = fieldId && root.getElementById?.(errorsIdOf(fieldId));
  if (!errors) return;

  setHidden(errors, true);
  return () => setHidden(errors, false);
});
