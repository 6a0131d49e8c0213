/** What every control of one section is given. */
export interface State {
  id: string;
  title: string;
  about?: string;
  fruit?: string;
  fruits?: string[];
  time?: string;
  isMultiple?: boolean;
  isLoading?: boolean;
  isDisabled?: boolean;
  isReadonly?: boolean;
  error?: string;
  /** Only one control can have the focus, so these two states are shown as inert pictures. */
  picture?: 'focused' | 'open';
}

export const FRUITS = [
  { label: 'Orchard', options: ['Apple', 'Apricot', 'Cherry', 'Peach', 'Pear', 'Plum'] },
  { label: 'Tropical', options: [{ name: 'Banana', disabled: true }, 'Guava', 'Lime', 'Mango'] },
];

const chosen = { fruit: 'Cherry', fruits: ['Cherry'], time: '09:30' };

export const STATES: State[] = [
  { id: 'empty', title: 'Empty' },
  { id: 'chosen', title: 'Chosen', ...chosen },
  {
    id: 'many',
    title: 'Many',
    about: 'A time is always one value.',
    isMultiple: true,
    fruits: ['Apple', 'Apricot', 'Cherry', 'Peach', 'Pear', 'Plum', 'Guava', 'Lime', 'Mango'],
  },
  {
    id: 'focused',
    title: 'Focused',
    about: 'These are pictures, since only one control can have the focus. Tab to any other.',
    picture: 'focused',
    ...chosen,
  },
  {
    id: 'open',
    title: 'Open',
    about:
      'These are pictures too. Click any other to open it. The browser draws an XSelect’s list.',
    picture: 'open',
    ...chosen,
  },
  { id: 'loading', title: 'Loading', isLoading: true },
  { id: 'invalid', title: 'Invalid', error: 'Choose another.', ...chosen },
  { id: 'disabled', title: 'Disabled', isDisabled: true, ...chosen },
  { id: 'readonly', title: 'Read-only', isReadonly: true, ...chosen },
];
