export interface TimeZone {
  id: string;
  name: string;
  area: string;
}

export function timeZone(id: string): TimeZone {
  const path = id.replaceAll('_', ' ').split('/');
  return { id, name: path.at(-1)!, area: path[0]! };
}

export const timeZones = Intl.supportedValuesOf('timeZone').map(timeZone);
