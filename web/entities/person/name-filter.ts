/** Filters that all hold for "nia ev" or "Evans, Nia": each word is part of one name or the other. */
export function nameFilters(text: string) {
  const parts = text.split(/[\s,]+/).filter(Boolean);
  return parts.slice(0, 8).map((icontains) => ({ or: [{ name: { icontains } }, { family: { icontains } }] }));
}
