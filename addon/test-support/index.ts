export { selectedLabels, selectOption } from './select-option.ts';
