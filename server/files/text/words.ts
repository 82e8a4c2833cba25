/** A list of words as alternatives for a regular expression. An underscore stands for a space. */
export const anyOf = (list: string) => `(?:${list.trim().split(/\s+/).join('|').replaceAll('_', ' ')})`;
