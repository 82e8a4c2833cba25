import type { House, Person, Street } from '../../exercises/given/village.ts';

export async function post(query: string, variables?: object) {
  const response = await fetch('/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query, variables }),
  });
  return response.json();
}

const QUERY = `{
  allPeople { nodes { ...Person } }
  streets { id name houses { nodes { id name residents { nodes { ...Person } } } } }
}
fragment Person on Person { id name family birthYear }`;

/** As the API gives it, with one of its lists in a connection. */
type Paged<Owner, List extends string, Item> = Omit<Owner, List> & Record<List, { nodes: Item[] }>;
type Answer = Paged<object, 'allPeople', Person> & {
  streets: Paged<Street, 'houses', Paged<House, 'residents', Person>>[];
};

/** Part 3 comes before Relay, so its components are handed the village as plain props. */
export async function fetchProps(): Promise<{ streets: Street[]; people: Person[] }> {
  const { data }: { data: Answer } = await post(QUERY);
  return {
    people: data.allPeople.nodes,
    streets: data.streets.map((street) => ({
      ...street,
      houses: street.houses.nodes.map((house) => ({ ...house, residents: house.residents.nodes })),
    })),
  };
}
