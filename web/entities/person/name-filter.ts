/** Filters for text such as "nia ev", "Evans, Nia" or "王小明". Each word must be in the full name. */
export function nameFilters(text: string) {
  const words = text.split(/[\s,]+/).filter(Boolean);
  return words.slice(0, 8).map((search) => ({ search }));
}
