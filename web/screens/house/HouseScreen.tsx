import { graphql, usePreloadedQuery } from 'react-relay';
import { Cottage } from '../../entities/house/Cottage.tsx';
import { useYear } from '../../entities/village/context.ts';
import { PastNotice } from '../../entities/village/PastNotice.tsx';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import { NotFound } from '../../shared/ui/NotFound.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import type { HouseScreenQuery } from './__generated__/HouseScreenQuery.graphql.ts';
import { AllResidents } from './AllResidents.tsx';
import { HouseChanges } from './HouseChanges.tsx';
import { Members } from './Members.tsx';
import { useMessages } from './messages.ts';
import { Residents } from './Residents.tsx';

const query = graphql`
  query HouseScreenQuery($databaseId: Int!, $year: Int, $isPast: Boolean = false) @throwOnFieldError {
    viewer { ...VillageProvider_viewer }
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
      membersThen: members(year: $year) @include(if: $isPast) {
        totalCount
      }
      ...Residents_house @alias(as: "now") @skip(if: $isPast)
      ...Members_house @alias(as: "past") @include(if: $isPast)
      ...AllResidents_house
      ...HouseChanges_house
    }
  }
`;

export function HouseScreen({ queryRef }: ScreenProps<HouseScreenQuery>) {
  const t = useMessages();
  const { house } = usePreloadedQuery<HouseScreenQuery>(query, queryRef);
  const year = useYear();
  if (!house) return <NotFound />;
  const { totalCount } = house.membersThen ?? house.residents;

  return (
    <Page
      key={house.id}
      title={house.name}
      lead={year === null ? t.headcount(totalCount) : t.headcountIn(totalCount, year)}
      trail={[
        { to: '/streets', label: t.streets },
        { to: `/streets/${house.street.databaseId}`, label: house.street.name },
      ]}
      picture={<Cottage seed={house.id} isLivedIn={totalCount > 0} size={184} />}
      actions={<HouseChanges house={house} />}
    >
      <PastNotice />
      {house.now && <Residents house={house.now} />}
      {house.past && year !== null && <Members house={house.past} year={year} />}
      <AllResidents house={house} />
    </Page>
  );
}
