import { graphql, usePreloadedQuery } from 'react-relay';
import { ChangeButton } from '../../entities/village/ChangeButton.tsx';
import { useCanEdit } from '../../entities/village/context.ts';
import { messages as villageMessages } from '../../entities/village/messages.ts';
import { PresentYearForm } from '../../entities/village/PresentYearForm.tsx';
import { useMessages } from '../../shared/language/language.ts';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import type { ChronicleScreenQuery } from './__generated__/ChronicleScreenQuery.graphql.ts';
import { Entries } from './Entries.tsx';
import { messages } from './messages.ts';

const query = graphql`
  query ChronicleScreenQuery($withViewer: Boolean = false) @throwOnFieldError {
    viewer @include(if: $withViewer) {
      ...VillageProvider_viewer
    }
    total: events {
      totalCount
    }
    ...Entries_query
    ...PresentYearForm_query
  }
`;

export function ChronicleScreen({ queryRef }: ScreenProps<ChronicleScreenQuery>) {
  const t = useMessages(messages);
  const { setPresent } = useMessages(villageMessages);
  const canEdit = useCanEdit();
  const data = usePreloadedQuery<ChronicleScreenQuery>(query, queryRef);
  return (
    <Page
      title={t.title}
      lead={data.total.totalCount > 0 && t.lead(data.total.totalCount)}
      actions={
        canEdit && (
          <ChangeButton icon="edit" label={setPresent}>
            {(close) => <PresentYearForm query={data} onClose={close} />}
          </ChangeButton>
        )
      }
    >
      <Entries query={data} />
    </Page>
  );
}
