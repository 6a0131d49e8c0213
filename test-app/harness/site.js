// Builds the site to static files.
import { build, SITE_PAGES } from './build.js';

console.log(`The site is in ${await build('static-site', SITE_PAGES)}`);
