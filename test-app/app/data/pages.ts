import { contents } from 'virtual:manual';

/** The manual's recipes, for the examples of navigation. */
export const pages = contents.find(({ title }) => title === 'Recipes')!.pages;
