const format = new Intl.DateTimeFormat('en', { weekday: 'long', timeZone: 'UTC' });

/** ISO numbers: 1 is Monday, as was 1 January 2024. */
export const weekdays = [1, 2, 3, 4, 5, 6, 7].map((value) => ({
  value,
  label: format.format(Date.UTC(2024, 0, value)),
}));
