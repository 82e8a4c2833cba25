import { graphql, usePreloadedQuery } from 'react-relay';
import { useNavigate, useNavigation } from 'react-router';
import { PersonPicker } from '../../entities/person/PersonPicker.tsx';
import { useLanguage } from '../../shared/language/language.ts';
import type { ScreenProps } from '../../shared/relay/screen.tsx';
import { Empty } from '../../shared/ui/Empty.tsx';
import { IconButton } from '../../shared/ui/IconButton.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import type { RelatedScreenQuery } from './__generated__/RelatedScreenQuery.graphql.ts';
import { KinPath } from './KinPath.tsx';
import { useMessages } from './messages.ts';
import './related.css';

const query = graphql`
  query RelatedScreenQuery($from: Int!, $to: Int!) @throwOnFieldError {
    viewer { ...VillageProvider_viewer }
    from: person(databaseId: $from) {
      id
      databaseId
      label: fullName
      # Null means that they are not related, so an error must not become null.
      kinship(toDatabaseId: $to) @catch {
        en: label(language: en)
        cy: label(language: cy)
        ...KinPath_kinship
      }
    }
    to: person(databaseId: $to) {
      id
      databaseId
      label: fullName
    }
  }
`;

type Pair = Record<'from' | 'to', { databaseId: number } | null | undefined>;

export function RelatedScreen({ queryRef }: ScreenProps<RelatedScreenQuery>) {
  const t = useMessages();
  const language = useLanguage();
  const navigate = useNavigate();
  const navigation = useNavigation();
  const { from, to } = usePreloadedQuery<RelatedScreenQuery>(query, queryRef);

  function show(pair: Partial<Pair>) {
    // The other person may still be loading, so start from the pending URL.
    const params = new URLSearchParams((navigation.location ?? location).search);
    for (const [end, person] of Object.entries(pair)) {
      if (person) params.set(end, String(person.databaseId));
      else params.delete(end);
    }
    navigate(`/related?${params}`, { preventScrollReset: true });
  }

  function answer() {
    if (!from || !to) return <Empty>{t.prompt}</Empty>;
    if (from.id === to.id) return <Empty>{t.same}</Empty>;
    if (!from.kinship.ok) return <Empty>{t.failed}</Empty>;
    const kinship = from.kinship.value;
    if (!kinship) return <Empty>{t.unrelated(from.label, to.label)}</Empty>;
    return (
      <>
        <h2 className="kin-word">
          <small>{t.question(from.label, to.label)}</small> {kinship[language]}
        </h2>
        <KinPath kinship={kinship} />
      </>
    );
  }

  return (
    <Page title={t.title} lead={t.lead}>
      <div className="pair card">
        <PersonPicker
          name="from"
          label={t.from}
          value={from ?? null}
          onChange={(from) => from && show({ from })}
        />
        <IconButton
          icon="swap"
          className="button round"
          label={t.swap}
          onClick={() => show({ from: to, to: from })}
        />
        <PersonPicker name="to" label={t.to} value={to ?? null} onChange={(to) => to && show({ to })} />
      </div>
      <div className="stack sections" aria-live="polite">
        {answer()}
      </div>
    </Page>
  );
}
