export { default as XSelect, type XSelectSignature } from './components/x-select.gts';
