const digits = new Intl.NumberFormat('en-GB');

/** "1 house", "1,200 houses". Welsh puts the singular after any number, and so gives only `one`. */
export function count(number: number, one: string, many = one): string {
  return `${digits.format(number)} ${number === 1 ? one : many}`;
}
