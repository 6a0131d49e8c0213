// The modules that manual/vite-plugin.js makes of the Markdown.
declare module 'virtual:manual' {
  import type { ComponentLike } from '@glint/template';

  /** A piece of a page: prose, a picture, or code with or without a component that runs. */
  export interface Part {
    /** HTML, made from our own Markdown. */
    prose?: string;
    picture?: string;
    alt?: string;
    width?: number;
    height?: number;
    /** HTML, highlighted. */
    code?: string;
    component?: ComponentLike;
    id?: string;
    /** The component's data follows the language switcher. */
    followsLanguage?: boolean;
  }

  export interface PageLink {
    slug: string;
    title: string;
  }

  export interface Page extends PageLink {
    sections: { id: string; label: string }[];
    parts: Part[];
  }

  export const contents: { title: string; pages: PageLink[] }[];
  export const loaders: Map<string, () => Promise<{ default: Page }>>;
}

declare module 'virtual:manual/search' {
  export interface SearchEntry {
    label: string;
    /** The title of its page, unless it is a page itself. */
    page?: string;
    url: string;
    text: string;
  }

  const entries: SearchEntry[];
  export default entries;
}
