// Given: one villager and four houses. The castle is not in the village, so
// the server refuses a move to it.

import { graphql, useLazyLoadQuery } from 'react-relay';
import type { AppQuery } from './__generated__/AppQuery.graphql.ts';
import { Household } from './Household.tsx';
import { MoveButton } from './MoveButton.tsx';

const NO_SUCH_HOUSE = 'SG91c2U6OTk5';

const query = graphql`
  query AppQuery {
    person(databaseId: 1) {
      id
      name
      residence {
        name
      }
    }
    allHouses(first: 4) {
      nodes {
        id
        name
        ...Household_house
      }
    }
  }
`;

export function App() {
  const { person, allHouses } = useLazyLoadQuery<AppQuery>(query, {});
  if (!person) return null;
  return (
    <>
      <h1>
        {person.name} lives at {person.residence?.name}
      </h1>
      {allHouses.nodes.map((house) => (
        <section key={house.id}>
          <Household house={house} />
          <MoveButton
            personId={person.id}
            houseId={house.id}
            label={`Move to ${house.name}`}
          />
        </section>
      ))}
      <MoveButton
        personId={person.id}
        houseId={NO_SUCH_HOUSE}
        label="Move to the castle"
      />
    </>
  );
}
