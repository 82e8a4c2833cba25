import { graphql, usePreloadedQuery } from 'react-relay';
import { ChangeButton } from '../../entities/village/ChangeButton.tsx';
import { useMessages as useVillageMessages } from '../../entities/village/messages.ts';
import { PresentYearForm } from '../../entities/village/PresentYearForm.tsx';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import type { ChronicleScreenQuery } from './__generated__/ChronicleScreenQuery.graphql.ts';
import { Entries } from './Entries.tsx';
import { useMessages } from './messages.ts';

const query = graphql`
  query ChronicleScreenQuery @throwOnFieldError {
    viewer { ...VillageProvider_viewer }
    total: events {
      totalCount
    }
    ...Entries_query
    ...PresentYearForm_query
  }
`;

export function ChronicleScreen({ queryRef }: ScreenProps<ChronicleScreenQuery>) {
  const t = useMessages();
  const { setPresent } = useVillageMessages();
  const data = usePreloadedQuery<ChronicleScreenQuery>(query, queryRef);
  return (
    <Page
      title={t.title}
      lead={data.total.totalCount > 0 && t.lead(data.total.totalCount)}
      actions={
        <ChangeButton icon="edit" label={setPresent}>
          <PresentYearForm query={data} />
        </ChangeButton>
      }
    >
      <Entries query={data} />
    </Page>
  );
}
