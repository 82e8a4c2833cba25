import { graphql, usePreloadedQuery } from 'react-relay';
import { ChangeButton } from '../forms/ChangeButton.tsx';
import { useWords } from '../language/language.ts';
import type { ScreenProps } from '../relay/screen.tsx';
import { Page } from '../ui/Page.tsx';
import { AddStreetForm } from '../works/AddStreetForm.tsx';
import type { StreetsScreenQuery } from './__generated__/StreetsScreenQuery.graphql.ts';
import { StreetList } from './StreetList.tsx';
import { words } from './words.ts';
import './street.css';

const query = graphql`
  query StreetsScreenQuery {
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
  const t = useWords(words);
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
