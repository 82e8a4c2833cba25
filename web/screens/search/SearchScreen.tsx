import { graphql, usePreloadedQuery } from 'react-relay';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import { Empty } from '../../shared/ui/Empty.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import { useSearchParamsForm } from '../../shared/ui/useSearchParamsForm.ts';
import type { SearchScreenQuery } from './__generated__/SearchScreenQuery.graphql.ts';
import { useMessages } from './messages.ts';
import { Results } from './Results.tsx';

const query = graphql`
  query SearchScreenQuery($q: String!) @throwOnFieldError {
    viewer { ...VillageProvider_viewer }
    matches: search(q: $q) {
      totalCount
    }
    ...Results_query
  }
`;

export function SearchScreen({ queryRef }: ScreenProps<SearchScreenQuery>) {
  const t = useMessages();
  const data = usePreloadedQuery<SearchScreenQuery>(query, queryRef);
  const { totalCount } = data.matches;
  const isBlank = queryRef.variables.q.trim() === '';

  return (
    <Page title={t.search} lead={<span role="status">{isBlank ? t.prompt : t.resultCount(totalCount)}</span>}>
      <form {...useSearchParamsForm()}>
        <input
          type="search"
          name="q"
          className="input"
          aria-label={t.label}
          placeholder={t.hint}
          autoComplete="off"
        />
      </form>
      {!isBlank && totalCount === 0 && <Empty>{t.nothing}</Empty>}
      <Results query={data} />
    </Page>
  );
}
