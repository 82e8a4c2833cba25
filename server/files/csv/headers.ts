import { fold } from '../../village/names.ts';
import type { Field } from './fields.ts';

/** A header without its case, spaces, punctuation or remarks: "House No. (if any)" is "houseno". */
export const headerKey = (header: string) =>
  fold(header)
    .replace(/(?<=\w) ?\((?!m|f)[^)]*\)/, '')
    .replace(/#|number|\b(num|nbr|nr)\b/g, 'no')
    .replace(/[^\p{L}\d]/gu, '');

const PATTERNS: Record<Field, string> = {
  forenames: '(fore|first|given|christian)names?|first|given|fname|givn|enwcyntaf',
  'middle-names': 'middle(names?|initials?)?|mi',
  surname: 'surnames?|(last|family)names?|last|lname|surn|cyfenw',
  'full-name': 'fullname|names?|person|personname|nameandsurname.*|nameof(each)?person.*|enw',
  relationship: '(rel|reln|relat|relate|relation|relationship)((to|with)(the)?(head|hoh).*)?|role|perthynas',
  sex: 'sex|gender|mf|sexmf|gendermf|rhyw',
  age: 'ages?|age(at|in|last|years|yrs).*|oed|oedran',
  'male-age': 'age(of)?(males?|m)|males?age',
  'female-age': 'age(of)?(females?|f)|females?age',
  born: 'born|birth|(est|estimated)?birth(year|yr|date)|(year|date)ofbirth|yearborn|yob|dob',
  died: 'died|death|death(year|yr|date)|(year|date)ofdeath|yeardied|yod|dod',
  private: 'private|confidential',
  household:
    '(noof)?(schd|sched|sch|schedule|household|hh)(no|id)?|(family|fam|fm)(no|id).*|fn|fam|noof(family|household)in.*',
  dwelling: '(dwelling|dwell|dw)(house)?(no|id)?|dwellingno.*|noofdwelling.*|hn|dn',
  'house-number': '(house|hse|hs|street|door)no|house|hse|noofhouse|housenoorname|housenameorno',
  'house-name': 'housename|nameofhouse|building|property',
  street: '(street|road)(name)?|nameofstreet|streetavenue.*|stryd',
  address: '(street|home|full)?addr(ess)?(line)?1?|houseorstreetname|abode|residence|roadstreet.*|cyfeiriad',
  uninhabited: 'uninhabited(flag)?|unoccupied|vacant',
  town: '(civil)?parish|town|township|village|city|plwyf',
  district: 'ed|enum(eration)?dist(rict)?',
  year: 'censusyear|yearofcensus',
};

const MATCHERS = Object.entries(PATTERNS).map(([field, pattern]) => ({
  field: field as Field,
  pattern: new RegExp(`^(${pattern})$`),
}));

/** Headers that people use for quite different things. */
const UNCLEAR = new Map<string, Field[]>([
  ['no', ['house-number', 'household']],
  ['family', ['surname', 'household']],
  ['year', ['born', 'year']],
]);

/** The fields that a header may mean. */
export function candidatesFor(header: string): Field[] {
  const key = headerKey(header);
  const field = MATCHERS.find(({ pattern }) => pattern.test(key))?.field;
  return field ? [field] : (UNCLEAR.get(key) ?? []);
}
