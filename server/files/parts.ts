/** The files in a zip, or the sheets in a workbook, of which one is read. */
export interface Part {
  /** Those that can be chosen. */
  names: string[];
  /** Missing while it is in doubt. */
  chosen?: string;
  /** How many others there are, counting those that cannot be chosen, such as pictures. */
  unread: number;
}

/** By the option that chooses each. A zip may hold a workbook. */
export type Parts = { entry?: Part; sheet?: Part };

const fold = (name: string) => name.normalize().trim().toLowerCase();

/** The index of a part, by its name or else by its position from 1. A file's folder may be left out. */
export function findPart(names: string[], asked: string): number {
  const matches = [
    (name: string) => name === asked,
    (name: string) => fold(name) === fold(asked),
    (name: string) => fold(name).endsWith(`/${fold(asked)}`),
    (_: string, index: number) => String(index + 1) === asked.trim(),
  ];
  const only = matches.find((isMatch) => names.filter(isMatch).length === 1);
  return only ? names.findIndex(only) : -1;
}
