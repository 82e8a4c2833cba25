import type {
  HouseRecord,
  PersonRecord,
  StreetRecord,
  VillageRecords,
} from '../../../server/village/records.ts';
import type { House, Person, Street } from '../../exercises/given/village.ts';

function byId<Item extends { id: number }>(items: Item[], id: number | undefined): Item {
  const item = items.find((each) => each.id === id);
  if (!item) throw new Error(`The village has no record ${id}.`);
  return item;
}

/** What is true of a village, worked out from its records, with no database and no GraphQL. */
export function factsOf(records: VillageRecords) {
  const street = (id: number) => byId(records.streets, id);
  const house = (id: number | undefined) => byId(records.houses, id);
  const person = (id: number) => byId(records.people, id);
  const childrenOf = ({ id }: PersonRecord) => records.people.filter(({ parents }) => parents?.includes(id));
  const address = ({ number, name, street: id }: HouseRecord) =>
    `${name ? `${name},` : number} ${street(id).name}`;
  const housesOn = ({ id }: StreetRecord) => records.houses.filter((each) => each.street === id);
  const residentsOf = ({ id }: HouseRecord) => records.people.filter((each) => each.residence === id);

  const personProps = ({ id, name, family = '', birthYear }: PersonRecord): Person => ({
    id: `p${id}`,
    name,
    family,
    birthYear: birthYear ?? null,
  });
  const houseProps = (each: HouseRecord): House => ({
    id: `h${each.id}`,
    name: address(each),
    residents: residentsOf(each).map(personProps),
  });
  const streetProps = (each: StreetRecord): Street => ({
    id: `s${each.id}`,
    name: each.name,
    houses: housesOn(each).map(houseProps),
  });

  return {
    ...records,
    street,
    house,
    person,
    fullName: ({ name, family }: PersonRecord) => `${name} ${family}`,
    address,
    housesOn,
    residentsOf,
    /** The village as part 3's components take it. */
    asProps: { streets: records.streets.map(streetProps), people: records.people.map(personProps) },
    relatives: {
      parent: ({ parents = [] }: PersonRecord) => parents.map(person),
      child: childrenOf,
      grandchild: (each: PersonRecord) => childrenOf(each).flatMap(childrenOf),
    },
  };
}

export type Facts = ReturnType<typeof factsOf>;
