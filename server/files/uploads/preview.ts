import { address, fullName } from '../../village/names.ts';
import { indexById, isDeadIn, type PersonRecord, type VillageRecords } from '../../village/records.ts';
import type { ImportReport } from '../report.ts';
import type { Preview, SamplePerson } from './messages.ts';

const HOUSEHOLDS = 3;
const PEOPLE = 6;
const LINES = 200;

/** From the start, the middle and the end, since a file may go wrong part of the way through. */
function spread<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  const step = (items.length - 1) / (count - 1);
  return Array.from({ length: count }, (_, i) => items[Math.round(i * step)] as Item);
}

function samplesOf({ streets, houses, people, marriages }: VillageRecords): Preview['samples'] {
  const byId = indexById(people);
  const nameOf = (id: number) => fullName({ name: '', family: '', ...byId[id] });
  const show = (person: PersonRecord): SamplePerson => ({
    id: person.id,
    fullName: nameOf(person.id),
    sex: person.sex,
    birthYear: person.birthYear,
    deathYear: person.deathYear,
    occupation: person.occupation,
    birthplace: person.birthplace,
    isLiving: !isDeadIn(person),
    isPrivate: person.private === true,
    parents: (person.parents ?? []).slice(0, PEOPLE).map(nameOf),
    spouses: marriages
      .filter(({ spouses }) => spouses.includes(person.id))
      .slice(0, PEOPLE)
      .map(({ spouses: [first, second] }) => nameOf(first === person.id ? second : first)),
  });
  const livingAt = (house?: number) => people.filter(({ residence }) => residence === house);

  const homes = new Set(people.map(({ residence }) => residence));
  const lived = houses.filter(({ id }) => homes.has(id));
  const households = spread(lived, HOUSEHOLDS).map(({ id, street, number = null, name = null }) => {
    const members = livingAt(id);
    return {
      address: address({ number, name }, streets.find(({ id }) => id === street)?.name ?? ''),
      size: members.length,
      people: members.slice(0, PEOPLE).map(show),
    };
  });
  const rest = livingAt(undefined);
  if (rest.length === 0) return households;
  return [...households, { address: null, size: rest.length, people: spread(rest, PEOPLE).map(show) }];
}

/** A summary of what was read, which stays small however large the file is. */
export function previewOf(records: VillageRecords, report: ImportReport): Preview {
  return {
    ...report,
    presentYear: records.presentYear ?? new Date().getFullYear(),
    notes: report.notes.map((note) => ({
      ...note,
      count: note.lines.length,
      lines: note.lines.slice(0, LINES),
    })),
    samples: samplesOf(records),
  };
}
