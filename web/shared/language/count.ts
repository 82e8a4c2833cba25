export const formatNumber = new Intl.NumberFormat('en-GB').format;

/** "1 house", "1,200 houses". Welsh puts the singular after any number, and so gives only `one`. */
export function count(number: number, one: string, many = one): string {
  return `${formatNumber(number)} ${number === 1 ? one : many}`;
}
