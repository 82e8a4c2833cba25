import { graphql, usePreloadedQuery } from 'react-relay';
import { useWords } from '../language/language.ts';
import { Cottage } from '../map/Cottage.tsx';
import type { ScreenProps } from '../relay/screen.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import type { HouseScreenQuery } from './__generated__/HouseScreenQuery.graphql.ts';
import { HouseChanges } from './HouseChanges.tsx';
import { PastResidents } from './PastResidents.tsx';
import { Residents } from './Residents.tsx';
import { words } from './words.ts';

const query = graphql`
  query HouseScreenQuery($databaseId: Int!) {
    house(databaseId: $databaseId) {
      id
      name
      street {
        databaseId
        name
      }
      residents {
        totalCount
      }
      ...Residents_house
      ...PastResidents_house
      ...HouseChanges_house
    }
  }
`;

export function HouseScreen({ queryRef }: ScreenProps<HouseScreenQuery>) {
  const t = useWords(words);
  const { house } = usePreloadedQuery<HouseScreenQuery>(query, queryRef);
  if (!house) return <NotFound />;

  return (
    <Page
      key={house.id}
      title={house.name}
      lead={t.headcount(house.residents.totalCount)}
      trail={[
        { to: '/streets', label: t.streets },
        { to: `/streets/${house.street.databaseId}`, label: house.street.name },
      ]}
      picture={<Cottage seed={house.id} isLivedIn={house.residents.totalCount > 0} size={184} />}
      actions={<HouseChanges house={house} />}
    >
      <Residents house={house} />
      <PastResidents house={house} />
    </Page>
  );
}
