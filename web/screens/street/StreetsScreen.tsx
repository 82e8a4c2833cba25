import { graphql, usePreloadedQuery } from 'react-relay';
import { AddStreetForm } from '../../entities/street/forms/AddStreetForm.tsx';
import { ChangeButton } from '../../entities/village/ChangeButton.tsx';
import { useMessages } from '../../shared/language/language.ts';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import type { StreetsScreenQuery } from './__generated__/StreetsScreenQuery.graphql.ts';
import { messages } from './messages.ts';
import { StreetList } from './StreetList.tsx';
import '../../entities/street/street.css';

const query = graphql`
  query StreetsScreenQuery($withViewer: Boolean = false) @throwOnFieldError {
    viewer @include(if: $withViewer) {
      ...VillageProvider_viewer
    }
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
  const t = useMessages(messages);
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
          {(close) => <AddStreetForm onClose={close} />}
        </ChangeButton>
      }
    >
      <StreetList query={data} />
    </Page>
  );
}
