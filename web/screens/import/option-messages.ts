import { defineMessages } from '../../shared/language/language.ts';
import type { Choices, MEANINGS } from './server-types.d.ts';

// The options of the page's lists.

export const useNameOrderMessages = defineMessages<Record<NonNullable<Choices['nameOrder']>, string>>({
  en: { 'forename-first': 'Forename first', 'surname-first': 'Surname first' },
  cy: { 'forename-first': 'Enw cyntaf yn gyntaf', 'surname-first': 'Cyfenw’n gyntaf' },
});

type Meanings = typeof MEANINGS;

export const useMeaningMessages = defineMessages<{
  [Field in keyof Meanings]: Record<Meanings[Field][number], string>;
}>({
  en: {
    relationship: {
      head: 'Head',
      wife: 'Wife',
      husband: 'Husband',
      spouse: 'Spouse',
      son: 'Son',
      daughter: 'Daughter',
      child: 'Child',
      other: 'Another relationship',
    },
    sex: { female: 'Female', male: 'Male', other: 'Other' },
    condition: { married: 'Married', unmarried: 'Unmarried', widowed: 'Widowed', divorced: 'Divorced' },
  },
  cy: {
    relationship: {
      head: 'Penteulu',
      wife: 'Gwraig',
      husband: 'Gŵr',
      spouse: 'Priod',
      son: 'Mab',
      daughter: 'Merch',
      child: 'Plentyn',
      other: 'Perthynas arall',
    },
    sex: { female: 'Benyw', male: 'Gwryw', other: 'Arall' },
    condition: { married: 'Priod', unmarried: 'Dibriod', widowed: 'Gweddw', divorced: 'Wedi ysgaru' },
  },
});

/** Each encoding, with its English and its Welsh. */
const ENCODINGS = [
  ['utf-8', 'Unicode', 'Unicode'],
  ['windows-1252', 'Western', 'Gorllewinol'],
  ['macintosh', 'Western', 'Gorllewinol'],
  ['cp850', 'Western', 'Gorllewinol'],
  ['windows-1250', 'Central European', 'Canol Ewrop'],
  ['iso-8859-2', 'Central European', 'Canol Ewrop'],
  ['cp852', 'Central European', 'Canol Ewrop'],
  ['windows-1257', 'Baltic', 'Baltig'],
  ['windows-1254', 'Turkish', 'Tyrceg'],
  ['windows-1251', 'Cyrillic', 'Cyrilig'],
  ['koi8-r', 'Cyrillic', 'Cyrilig'],
  ['cp866', 'Cyrillic', 'Cyrilig'],
  ['windows-1253', 'Greek', 'Groeg'],
  ['windows-1255', 'Hebrew', 'Hebraeg'],
  ['windows-1256', 'Arabic', 'Arabeg'],
  ['windows-874', 'Thai', 'Thai'],
  ['windows-1258', 'Vietnamese', 'Fietnameg'],
  ['gbk', 'Simplified Chinese', 'Tsieinëeg syml'],
  ['big5', 'Traditional Chinese', 'Tsieinëeg traddodiadol'],
  ['shift_jis', 'Japanese', 'Japaneg'],
  ['euc-jp', 'Japanese', 'Japaneg'],
  ['euc-kr', 'Korean', 'Corëeg'],
  ['ansel', 'Old GEDCOM', 'Hen GEDCOM'],
] as const;

export const useEncodingMessages = defineMessages<Record<string, string>>({
  en: Object.fromEntries(ENCODINGS.map(([name, en]) => [name, `${en} (${name})`])),
  cy: Object.fromEntries(ENCODINGS.map(([name, , cy]) => [name, `${cy} (${name})`])),
});
