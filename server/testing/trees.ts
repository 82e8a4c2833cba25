import { imported } from './files.ts';

/** Each record is written on one line, with bars for its line ends. The first record is on line 2. */
export const gedcom = (...records) => ['0 HEAD', ...records, '0 TRLR'].join('|').replaceAll('|', '\n');
export const tree = (...records) => imported(gedcom(...records), { year: 2025 });
export const someone = (name, ...facts) => [`0 @${name}@ INDI|1 NAME ${name}`, ...facts].join('|');
export const family = (...facts) => ['0 @F@ FAM|1 HUSB @Huw@|1 WIFE @Mair@', ...facts].join('|');
export const couple = [someone('Huw'), someone('Mair')];
