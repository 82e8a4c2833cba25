import { append } from '../../village/append.ts';
import type { Sex } from '../../village/entities/person.ts';
import type { MarriageRecord, VillageStream } from '../../village/records.ts';

/** GEDCOM links people only through families, each of one or two adults and their children. */
export interface GedcomFamily {
  id: number;
  husband?: number;
  wife?: number;
  marriage?: MarriageRecord;
  children: number[];
}

/** A family for each marriage, and for each pair of unmarried parents or lone parent. */
export function gatherFamilies(village: VillageStream) {
  const sexes = new Map<number, Sex | undefined>();
  for (const { id, sex } of village.people) sexes.set(id, sex);

  const families: GedcomFamily[] = [];
  const byAdults = new Map<string, GedcomFamily[]>();
  const asAdult = new Map<number, number[]>();
  const asChild = new Map<number, number[]>();
  const keyOf = (adults: number[]) => adults.toSorted((a, b) => a - b).join();

  const addFamily = (adults: number[], marriage?: MarriageRecord) => {
    // There are only the two roles, so a couple of the same sex takes one each.
    const [one, other] = adults.map((id) => sexes.get(id));
    const isSwapped = one !== other && (one === 'female' || other === 'male');
    const [husband, wife] = isSwapped ? [adults[1], adults[0]] : adults;
    const family: GedcomFamily = { id: families.length + 1, husband, wife, marriage, children: [] };
    families.push(family);
    append(byAdults, keyOf(adults), family);
    for (const adult of adults) append(asAdult, adult, family.id);
    return family;
  };

  for (const marriage of village.marriages) addFamily(marriage.spouses, marriage);
  for (const { id, birthYear = -Infinity, parents = [] } of village.people) {
    for (let left = parents; left.length > 0; ) {
      const [parent = 0, ...others] = left;
      const spouse = others.find((other) => byAdults.has(keyOf([parent, other])));
      const partner = spouse ?? (parents.length === 2 ? others[0] : undefined);
      const adults = partner === undefined ? [parent] : [parent, partner];
      const theirs = byAdults.get(keyOf(adults)) ?? [addFamily(adults)];
      const family =
        theirs.findLast(({ marriage }) => (marriage?.year ?? Infinity) <= birthYear) ?? theirs[0];
      family?.children.push(id);
      if (family) append(asChild, id, family.id);
      left = others.filter((other) => other !== partner);
    }
  }
  return { families, asAdult, asChild };
}
