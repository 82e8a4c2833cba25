import type { Sex } from '../../village/entities/person.ts';
import { fold } from '../../village/names.ts';
import type { PersonRecord } from '../../village/records.ts';
import type { Notes } from '../notes.ts';
import { nameOf, type PeopleBuilder } from '../people-builder.ts';

export interface Relation {
  role: 'head' | 'spouse' | 'child';
  sex?: Sex;
}

export interface Member {
  person: PersonRecord;
  line: number;
  age?: number;
  written?: string;
  relation?: Relation;
}

// Whole words only, so that "Son in law", "Stepdau" and "Wife's sister" match none of them.
const RELATIONS: [RegExp, Relation][] = [
  [
    /^(head|hd|h|hoh|self|selfhead|headof(the)?(house|household|family)|householder|penteulu)$/,
    { role: 'head' },
  ],
  [/^(wife|wif|wfe|wf|w|gwraig)$/, { role: 'spouse', sex: 'female' }],
  [/^(husband|husbnd|hsbnd|husbd|husb|hus|gwr)$/, { role: 'spouse', sex: 'male' }],
  [/^spouse$/, { role: 'spouse' }],
  [/^(son|sn|s|mab)$/, { role: 'child', sex: 'male' }],
  [
    /^(dau(g|gh|ght|ghter|ghtr|gter|gtr|ghr|gr|r|t|tr)?|dghtr|dght|dgtr|dtr|dr|da|d|merch)$/,
    { role: 'child', sex: 'female' },
  ],
  [/^child$/, { role: 'child' }],
];
const OTHERS =
  /serv|board|lodg|visit|gra?n?d|^g[sd]|law|step|n[ie]+ce|neph|sis|bro|moth|fath|aunt|unc|cous|appr|inmate|nurse|adop|assist|pupil|patient|roomer|keeper/;

const YOUNGEST_PARENT = 15;
const OLDEST_MOTHER = 52;

const keyOf = (text: string) => fold(text).replace(/[^a-z]/g, '');

export function readRelation(text: string | undefined, sex: Sex | undefined): Relation | undefined {
  const key = keyOf(text ?? '').replace(/(?<=.)of(the)?head.*|^heads(?=.)/, '');
  const relation = RELATIONS.find(([pattern]) => pattern.test(key))?.[1];
  // An "S" who is a woman may be a sister or a servant.
  return key.length <= 2 && sex && relation?.sex && relation.sex !== sex ? undefined : relation;
}

/** A spouse who is too young or too old to be a child's parent is a step-parent. */
function couldBeParent(spouse: Member, child: Member): boolean {
  const born = ({ person }: Member) => person.birthYear ?? Number.NaN;
  const gap =
    spouse.age === undefined || child.age === undefined ? born(child) - born(spouse) : spouse.age - child.age;
  return (
    Number.isNaN(gap) || (gap >= YOUNGEST_PARENT && (spouse.person.sex !== 'female' || gap <= OLDEST_MOTHER))
  );
}

/** Links one head to their spouse and children. */
export function linkFamily(members: Member[], builder: PeopleBuilder, notes: Notes) {
  const head = members.find(({ relation }) => relation?.role === 'head');
  const spouses = members.filter(({ relation }) => relation?.role === 'spouse');
  const [spouse] = spouses;

  for (const member of members) {
    const { person, line, written, relation } = member;
    if (!written || member === head) continue;
    const text = `${nameOf(person)}, ${written}`;
    if (!relation) notes.add(OTHERS.test(keyOf(written)) ? 'otherRelation' : 'unreadRelation', line, text);
    else if (!head) notes.add('noHead', line, text);
    // A second wife in a household is most often a son's or a lodger's.
    else if (relation.role === 'spouse' && member !== spouse) notes.add('secondSpouse', line, text);
    else {
      if (!person.family && head.person.family) {
        person.family = head.person.family;
        notes.add('sharedSurname', line, nameOf(person));
      }
      if (member === spouse) builder.marry(head.person, person, line);
      else builder.addParent(person, head.person, line);
      if (spouse && member !== spouse && spouses.length === 1 && couldBeParent(spouse, member)) {
        builder.addParent(person, spouse.person, line);
        notes.add('spouseAsParent', line, `${nameOf(spouse.person)}, of ${nameOf(person)}`);
      }
    }
  }
}
