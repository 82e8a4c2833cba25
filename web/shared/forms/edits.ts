/** Only the fields that were altered, so that saving a form does not reverse what another tab did meanwhile. */
export function edits<Fields extends object>(before: Fields, after: Fields): Partial<Fields> {
  const altered = Object.entries(after).filter(([field, value]) => value !== before[field as keyof Fields]);
  return Object.fromEntries(altered) as Partial<Fields>;
}
