import type { Sex } from '../../village/entities/person.ts';
import { nameOf, type PeopleBuilder } from '../people-builder.ts';
import type { Reason } from '../reasons.ts';
import { isHead } from './heads.ts';
import type { Member } from './member.ts';
import { couldBeParent, partnerOf } from './plausible.ts';

/** Links one household's head, spouses and children. */
export function linkFamily(members: Member[], builder: PeopleBuilder) {
  const { notes } = builder;
  const head = members.find(isHead);
  const partners = new Map<Member, Member>();
  const describe = ({ person, written }: Member) => `${nameOf(person)}, ${written}`;
  const note = (reason: Reason, member: Member) => notes.add(reason, member.line, describe(member));

  function relate(member: Member, to: Member) {
    const { person, line } = member;
    if (to !== head) notes.add('rowAbove', line, `${describe(member)} → ${nameOf(to.person)}`);
    if (person.family || !to.person.family) return;
    person.family = to.person.family;
    person.surnameFirst = to.person.surnameFirst;
    notes.add('sharedSurname', line, nameOf(person));
  }

  function marry(member: Member, partner: Member) {
    relate(member, partner);
    const isFormer = member.relation?.prefix === 'former';
    if (!isFormer) partners.set(member, partner).set(partner, member);
    const condition = isFormer ? 'divorced' : (member.condition ?? partner.condition);
    if (condition === 'unmarried') note('notMarried', member);
    else
      builder.marry(partner.person, member.person, member.line, {
        year: member.weddingYear ?? partner.weddingYear,
        endedBy: condition === 'divorced' ? 'divorce' : undefined,
      });
  }

  const unmatched = members.filter((member, i) => {
    if (member.relation?.role !== 'spouse') return false;
    const free = (other?: Member) => (other && !partners.has(other) ? other : undefined);
    const partner =
      member.relation.prefix === 'former' ? head : partnerOf(member, free(head), free(members[i - 1]));
    if (partner) marry(member, partner);
    return !partner;
  });
  const strays = unmatched.filter((member) => !partners.has(member));
  for (const member of strays)
    note(!head ? 'noHead' : partners.has(head) ? 'secondSpouse' : 'otherRelation', member);

  /** `elder` is the last person above who is not just somebody's child. */
  function parentOf(child: Member, elder: Member | undefined): Member | undefined {
    const { prefix } = child.relation ?? {};
    const couple = (one?: Member) => [one && partners.get(one), one].flatMap((member) => member ?? []);
    const fitting = couple(elder).filter((member) => couldBeParent(member, child));
    if (prefix === 'his' || prefix === 'her') {
      const adults = [...fitting, ...couple(head)];
      const withSex = (sex?: Sex) => adults.find(({ person }) => person.sex === sex);
      return prefix === 'her' ? withSex('female') : (withSex('male') ?? withSex(undefined));
    }
    const [first, second] = fitting;
    if (!first || couple(head).includes(first)) return head;
    const bearsName = ({ person }: Member) =>
      person.family !== undefined && person.family === child.person.family;
    const isTheirs = second && (prefix || !head || (first.age !== undefined && bearsName(first)));
    return isTheirs || (fitting.some(bearsName) && !couple(head).some(bearsName)) ? first : head;
  }

  let elder: Member | undefined;
  for (const member of members) {
    const { person, line, relation } = member;
    if (relation?.role === 'other' || relation?.role === 'parent') note('otherRelation', member);
    if (relation?.role === 'child') {
      const parent = parentOf(member, elder);
      if (parent) {
        relate(member, parent);
        builder.addParent(person, parent.person, line);
      } else note(head ? 'otherRelation' : 'noHead', member);

      const isOnlyOnes = relation.prefix === 'his' || relation.prefix === 'her';
      const other = parent && !isOnlyOnes && strays.length === 0 ? partners.get(parent) : undefined;
      if (other && couldBeParent(other, member)) {
        builder.addParent(person, other.person, line);
        if (!relation.prefix)
          notes.add('spouseAsParent', line, `${nameOf(other.person)}, of ${nameOf(person)}`);
      }
    }
    if (relation?.role !== 'child') elder = member;
  }
}
