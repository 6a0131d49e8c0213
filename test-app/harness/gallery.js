// Builds the gallery to static files.
import { build, GALLERY_PAGES } from './build.js';

console.log(`The gallery is in ${await build('gallery', GALLERY_PAGES)}`);
