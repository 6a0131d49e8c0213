export { default } from '../states/state-grid.gts';
