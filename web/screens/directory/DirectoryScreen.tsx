import { graphql, usePreloadedQuery } from 'react-relay';
import { AddPersonForm } from '../../entities/person/forms/AddPersonForm.tsx';
import { ChangeButton } from '../../entities/village/ChangeButton.tsx';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import type { DirectoryScreenQuery } from './__generated__/DirectoryScreenQuery.graphql.ts';
import { Families } from './Families.tsx';
import { Filters } from './Filters.tsx';
import { useMessages } from './messages.ts';
import { PeopleList } from './PeopleList.tsx';
import './directory.css';

const query = graphql`
  query DirectoryScreenQuery(
    $filter: PersonFilter
    $anyFamily: PersonFilter
    $orderBy: [PersonOrder!]
    $isCounted: Boolean!
  ) @throwOnFieldError {
    viewer { ...VillageProvider_viewer }
    matches: allPeople(filter: $filter) @include(if: $isCounted) {
      totalCount
    }
    facets: allPeople(filter: $anyFamily) @include(if: $isCounted) {
      ...Families_people
    }
    ...PeopleList_query
  }
`;

export function DirectoryScreen({ queryRef }: ScreenProps<DirectoryScreenQuery>) {
  const t = useMessages();
  const data = usePreloadedQuery<DirectoryScreenQuery>(query, queryRef);
  const headcount = data.matches ? t.headcount(data.matches.totalCount) : t.uncounted;

  return (
    <Page title={t.title} lead={<span role="status">{headcount}</span>}>
      <div className="stack with-sidebar directory">
        <div className="stack">
          <ChangeButton icon="add" label={t.addPerson} look="primary">
            <AddPersonForm />
          </ChangeButton>
          <Filters />
        </div>
        <div className="stack">
          <Families people={data.facets} />
          <PeopleList query={data} />
        </div>
      </div>
    </Page>
  );
}
