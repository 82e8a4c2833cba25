import { graphql, usePreloadedQuery } from 'react-relay';
import { AddHouseForm } from '../../entities/house/forms/AddHouseForm.tsx';
import { RemoveStreetForm } from '../../entities/street/forms/RemoveStreetForm.tsx';
import { RenameStreetForm } from '../../entities/street/forms/RenameStreetForm.tsx';
import { StreetCounts } from '../../entities/street/StreetCounts.tsx';
import { ChangeButton } from '../../entities/village/ChangeButton.tsx';
import { PastNotice } from '../../entities/village/PastNotice.tsx';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import { NotFound } from '../../shared/ui/NotFound.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import type { StreetScreenQuery } from './__generated__/StreetScreenQuery.graphql.ts';
import { Houses } from './Houses.tsx';
import { useMessages } from './messages.ts';
import '../../entities/street/street.css';

const query = graphql`
  query StreetScreenQuery($databaseId: Int!, $year: Int, $isPast: Boolean = false) @throwOnFieldError {
    viewer { ...VillageProvider_viewer }
    street(databaseId: $databaseId) {
      id
      name
      all: houses {
        totalCount
      }
      ...StreetCounts_street
      ...Houses_street
      ...AddHouseForm_street
      ...RenameStreetForm_street
      ...RemoveStreetForm_street
    }
    allPeople(filter: { residence: { street: { databaseId: { exact: $databaseId } } } })
      @skip(if: $isPast) {
      totalCount
    }
  }
`;

export function StreetScreen({ queryRef }: ScreenProps<StreetScreenQuery>) {
  const t = useMessages();
  const { street, allPeople } = usePreloadedQuery<StreetScreenQuery>(query, queryRef);
  if (!street) return <NotFound />;

  return (
    <Page
      key={street.id}
      title={street.name}
      trail={[{ to: '/streets', label: t.streets }]}
      lead={
        allPeople ? (
          <>
            <StreetCounts street={street} /> · {t.residentCount(allPeople.totalCount)}
          </>
        ) : (
          t.houseCount(street.all.totalCount)
        )
      }
      actions={
        <>
          <ChangeButton icon="add" label={t.addHouse} look="primary">
            <AddHouseForm street={street} />
          </ChangeButton>
          <ChangeButton icon="edit" label={t.rename}>
            <RenameStreetForm street={street} />
          </ChangeButton>
          <ChangeButton icon="remove" label={t.remove}>
            <RemoveStreetForm street={street} />
          </ChangeButton>
        </>
      }
    >
      <PastNotice />
      <Houses street={street} />
    </Page>
  );
}
