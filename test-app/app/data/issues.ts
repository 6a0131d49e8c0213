import { trackedObject } from '@ember/reactive/collections';

export interface Label {
  id: number;
  name: string;
  color: string;
}

export interface Issue {
  number: number;
  title: string;
  status: string;
  assigneeId: number | null;
  labelIds: number[];
}

export type Filter = Pick<Issue, 'assigneeId' | 'labelIds'> & { status: string | null };

export const COLORS = ['#d1242f', '#0969da', '#8250df', '#1a7f37', '#bf8700', '#bf3989', '#1b7c83'];

const LABELS = 'bug docs feature good-first-issue performance question regression security';

export const firstLabels = (): Label[] =>
  LABELS.split(' ').map((name, i) => ({
    id: i + 1,
    name: name.replaceAll('-', ' '),
    color: COLORS[i % COLORS.length]!,
  }));

const ISSUES: [title: string, status: string, assigneeId: number | null, labelIds: number[]][] = [
  ['Export stops at 1,000 rows', 'open', 107, [1, 7]],
  ['Explain the retry settings', 'open', null, [2, 4]],
  ['The timeline is slow to scroll', 'started', 64, [5]],
  ['Let a team share its filters', 'open', 107, [3]],
  ['A reset link works twice', 'done', 31, [1, 8]],
  ['Can I import from a spreadsheet?', 'declined', null, [6]],
];

/** Made-up issues. Like a real server's, they hold only the ids of their people and labels. */
export const firstIssues = (): Issue[] =>
  ISSUES.map(([title, status, assigneeId, labelIds], i) =>
    trackedObject({ number: i + 1, title, status, assigneeId, labelIds }),
  );
