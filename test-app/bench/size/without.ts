import { boot } from './boot.gts';

boot();
