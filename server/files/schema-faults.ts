import type { z } from 'zod';
import { quoted } from '../village/input-error.ts';
import type { Translations } from '../village/language.ts';

// Zod's complaints about a village file, in both languages. It has no Welsh of its own.

/** The last argument of a `refine`. */
const refusal = (en: string, cy: string) => ({ error: en, params: { cy } });

export const PRINTABLE = refusal('may not hold control characters', 'ni chaiff gynnwys nodau rheoli');
export const NOT_BLANK = refusal('may not be blank', 'ni chaiff fod yn wag');
export const NOT_A_DATE = refusal(
  'is not a date such as "1902", "1902-11" or "1902-11-03"',
  'dydy e ddim yn ddyddiad fel "1902", "1902-11" neu "1902-11-03"',
);

function inWelsh(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return `disgwylir gwerth o’r math ${issue.expected}`;
    case 'invalid_value':
      return `disgwylir un o ${issue.values.map((value) => JSON.stringify(value)).join(', ')}`;
    case 'unrecognized_keys':
      return `allwedd anhysbys: ${issue.keys.map(quoted).join(', ')}`;
    case 'too_big':
      return `rhy fawr: ${issue.maximum} yw’r mwyaf`;
    case 'too_small':
      return `rhy fach: ${issue.minimum} yw’r lleiaf`;
    default:
      return (issue.code === 'custom' && issue.params?.cy) || 'dydy’r gwerth ddim yn ddilys';
  }
}

export function causeOf(issue: z.core.$ZodIssue, isMissing: boolean): Translations {
  if (isMissing) return { en: 'is missing', cy: 'ar goll' };
  return { en: issue.message.replace(/\p{Cc}/gu, ' '), cy: inWelsh(issue) };
}
