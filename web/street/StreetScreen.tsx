import { graphql, usePreloadedQuery } from 'react-relay';
import { ChangeButton } from '../forms/ChangeButton.tsx';
import { useWords } from '../language/language.ts';
import type { ScreenProps } from '../relay/screen.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { Page } from '../ui/Page.tsx';
import { AddHouseForm } from '../works/AddHouseForm.tsx';
import { RemoveStreetForm } from '../works/RemoveStreetForm.tsx';
import { RenameStreetForm } from '../works/RenameStreetForm.tsx';
import type { StreetScreenQuery } from './__generated__/StreetScreenQuery.graphql.ts';
import { Houses } from './Houses.tsx';
import { StreetCounts } from './StreetCounts.tsx';
import { words } from './words.ts';
import './street.css';

const query = graphql`
  query StreetScreenQuery($databaseId: Int!) {
    street(databaseId: $databaseId) {
      id
      name
      ...StreetCounts_street
      ...Houses_street
      ...AddHouseForm_street
      ...RenameStreetForm_street
      ...RemoveStreetForm_street
    }
    allPeople(filter: { residence: { street: { databaseId: { exact: $databaseId } } } }) {
      totalCount
    }
  }
`;

export function StreetScreen({ queryRef }: ScreenProps<StreetScreenQuery>) {
  const t = useWords(words);
  const { street, allPeople } = usePreloadedQuery<StreetScreenQuery>(query, queryRef);
  if (!street) return <NotFound />;

  return (
    <Page
      key={street.id}
      title={street.name}
      trail={[{ to: '/streets', label: t.streets }]}
      lead={
        <>
          <StreetCounts street={street} /> · {t.residentCount(allPeople.totalCount)}
        </>
      }
      actions={
        <>
          <ChangeButton icon="add" label={t.addHouse} look="primary">
            {(close) => <AddHouseForm street={street} onClose={close} />}
          </ChangeButton>
          <ChangeButton icon="edit" label={t.rename}>
            {(close) => <RenameStreetForm street={street} onClose={close} />}
          </ChangeButton>
          <ChangeButton icon="remove" label={t.remove}>
            {(close) => <RemoveStreetForm street={street} onClose={close} />}
          </ChangeButton>
        </>
      }
    >
      <Houses street={street} />
    </Page>
  );
}
