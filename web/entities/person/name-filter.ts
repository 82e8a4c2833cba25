/**
 * Filters for text such as "nia ev" or "Evans, Nia". Each word must be in the given name or the family name.
 */
export function nameFilters(text: string) {
  const parts = text.split(/[\s,]+/).filter(Boolean);
  return parts.slice(0, 8).map((icontains) => ({ or: [{ name: { icontains } }, { family: { icontains } }] }));
}
