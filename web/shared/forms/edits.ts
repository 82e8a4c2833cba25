/** Only the fields that changed, so that saving a form does not overwrite another tab's changes. */
export function edits<Fields extends object>(before: Fields, after: Fields): Partial<Fields> {
  const altered = Object.entries(after).filter(([field, value]) => value !== before[field as keyof Fields]);
  return Object.fromEntries(altered) as Partial<Fields>;
}
