import { InvalidArgumentError } from 'commander';

/** Reads an option's value, which may be written 100000, 100,000 or 100_000. */
export const wholeNumber = (lowest: number, highest: number) => (text: string) => {
  const value = /^\d+([,_]\d{3})*$/.test(text) ? Number(text.replace(/[,_]/g, '')) : Number.NaN;
  if (value >= lowest && value <= highest) return value;
  throw new InvalidArgumentError(`It must be a whole number from ${lowest} to ${highest}.`);
};
