export { default, default as XSelect } from './x-select.gts';
