/** One thing that a control may have to tell a screen reader. */
export interface Line {
  /** A function is called when the line is due, and so may read the page. */
  words?: string | false | (() => string | undefined);
  /** The line is said once for each cause, as soon as it has words. Default: the words. */
  cause?: unknown;
  /** It tells where the user is. So it waits for a pause in typing, and is dropped if they leave. */
  isGuidance?: boolean;
}

/** All that a control has to say now, by topic, in the order in which to say it. */
export type Script = Record<string, Line | undefined>;
