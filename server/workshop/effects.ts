import { isDeepStrictEqual } from 'node:util';
import { address, fullName } from '../village/names.ts';
import type { VillageRecords } from '../village/records.ts';

/** Who lives where, whose child they are and who is married, as sentences. */
function facts({ streets, houses, people, marriages }: VillageRecords): string[] {
  function nameOf(id: number) {
    const { name = '', family = '' } = people.find((person) => person.id === id) ?? {};
    return fullName({ name, family });
  }
  function homeOf(id: number | undefined) {
    const { number = null, name = null, street } = houses.find((house) => house.id === id) ?? {};
    return address({ number, name }, streets.find(({ id }) => id === street)?.name ?? '');
  }
  const both = (ids: number[]) => ids.map(nameOf).sort().join(' and ');
  return [
    ...marriages.filter(({ endedBy }) => !endedBy).map(({ spouses }) => `${both(spouses)} are married`),
    ...people.flatMap(({ id, residence, parents = [] }) => [
      `${nameOf(id)} ${residence ? `lives at ${homeOf(residence)}` : 'has no home'}`,
      ...(parents.length > 0 ? [`${nameOf(id)} is the child of ${both(parents)}`] : []),
    ]),
  ];
}

/** Which of a couple, or of two parents, was named first is no difference. */
const unordered = (village: VillageRecords) => ({
  ...village,
  people: village.people.map((person) => ({ ...person, parents: person.parents?.toSorted() })),
  marriages: village.marriages.map((marriage) => ({ ...marriage, spouses: marriage.spouses.toSorted() })),
});

/** How the village that a mutation left differs from the one that the solution left. */
export function wrongEffects(wanted: VillageRecords, given: VillageRecords): string[] {
  if (isDeepStrictEqual(unordered(wanted), unordered(given))) return [];
  const [wantedFacts, givenFacts] = [facts(wanted), facts(given)];
  const only = (these: string[], those: string[]) =>
    these
      .filter((fact) => !those.includes(fact))
      .slice(0, 3)
      .join('; ');
  const [lacking, extra] = [only(wantedFacts, givenFacts), only(givenFacts, wantedFacts)];
  const sentences = [
    lacking && `The village should end up like this: ${lacking}.`,
    extra && `After your mutation: ${extra}.`,
  ].filter(Boolean);
  return [sentences.join(' ') || 'Your mutation records something that the task does not ask for.'];
}
