import { graphql, usePreloadedQuery } from 'react-relay';
import { AddStreetForm } from '../../entities/street/forms/AddStreetForm.tsx';
import { ChangeButton } from '../../entities/village/ChangeButton.tsx';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import type { StreetsScreenQuery } from './__generated__/StreetsScreenQuery.graphql.ts';
import { useMessages } from './messages.ts';
import { StreetList } from './StreetList.tsx';
import '../../entities/street/street.css';

const query = graphql`
  query StreetsScreenQuery @throwOnFieldError {
    viewer { ...VillageProvider_viewer }
    streetTotal: allStreets {
      totalCount
    }
    allHouses {
      totalCount
    }
    allPeople(filter: { residence: {} }) {
      totalCount
    }
    ...StreetList_query
  }
`;

export function StreetsScreen({ queryRef }: ScreenProps<StreetsScreenQuery>) {
  const t = useMessages();
  const data = usePreloadedQuery<StreetsScreenQuery>(query, queryRef);
  const counts = [
    t.streetCount(data.streetTotal.totalCount),
    t.houseCount(data.allHouses.totalCount),
    t.residentCount(data.allPeople.totalCount),
  ];

  return (
    <Page
      title={t.streets}
      lead={counts.join(' · ')}
      actions={
        <ChangeButton icon="add" label={t.addStreet} look="primary">
          <AddStreetForm />
        </ChangeButton>
      }
    >
      <StreetList query={data} />
    </Page>
  );
}
