import { graphql, usePreloadedQuery } from 'react-relay';
import { ChangeButton } from '../forms/ChangeButton.tsx';
import { useWords } from '../language/language.ts';
import { AddPersonForm } from '../register/AddPersonForm.tsx';
import type { ScreenProps } from '../relay/screen.tsx';
import { Page } from '../ui/Page.tsx';
import type { DirectoryScreenQuery } from './__generated__/DirectoryScreenQuery.graphql.ts';
import { Families } from './Families.tsx';
import { Filters } from './Filters.tsx';
import { PeopleList } from './PeopleList.tsx';
import { words } from './words.ts';
import './directory.css';

const query = graphql`
  query DirectoryScreenQuery(
    $filter: PersonFilter
    $anyFamily: PersonFilter
    $orderBy: [PersonOrder!]
    $isCounted: Boolean!
  ) {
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
  const t = useWords(words);
  const data = usePreloadedQuery<DirectoryScreenQuery>(query, queryRef);
  const headcount = data.matches ? t.headcount(data.matches.totalCount) : t.uncounted;

  return (
    <Page title={t.title} lead={<span role="status">{headcount}</span>}>
      <div className="directory">
        <div className="section">
          <ChangeButton icon="add" label={t.addPerson} look="primary">
            {(close) => <AddPersonForm onClose={close} />}
          </ChangeButton>
          <Filters />
        </div>
        <div className="section">
          <Families people={data.facets} />
          <PeopleList query={data} />
        </div>
      </div>
    </Page>
  );
}
