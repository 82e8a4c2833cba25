import { graphql, usePreloadedQuery } from 'react-relay';
import { Cottage } from '../../entities/house/Cottage.tsx';
import { useMessages } from '../../shared/language/language.ts';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import { NotFound } from '../../shared/ui/NotFound.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import type { HouseScreenQuery } from './__generated__/HouseScreenQuery.graphql.ts';
import { HouseChanges } from './HouseChanges.tsx';
import { messages } from './messages.ts';
import { PastResidents } from './PastResidents.tsx';
import { Residents } from './Residents.tsx';

const query = graphql`
  query HouseScreenQuery($databaseId: Int!, $withViewer: Boolean = false) @throwOnFieldError {
    viewer @include(if: $withViewer) {
      ...VillageProvider_viewer
    }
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
  const t = useMessages(messages);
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
