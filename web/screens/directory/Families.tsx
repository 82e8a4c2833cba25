import { graphql, useFragment } from 'react-relay';
import { useSearchParams } from 'react-router';
import { Link } from '../../shared/ui/Link.tsx';
import type { Families_people$key } from './__generated__/Families_people.graphql.ts';
import { useMessages } from './messages.ts';

export function Families({ people }: { people: Families_people$key | undefined }) {
  const t = useMessages();
  const [search] = useSearchParams();
  const data = useFragment(
    graphql`
      fragment Families_people on PersonConnection {
        families(first: 12) {
          family
          count
        }
      }
    `,
    people,
  );
  const families = data?.families ?? [];
  const chosen = search.get('family') || null;

  function chip(family: string | null, size?: number) {
    const params = new URLSearchParams(search);
    if (family) params.set('family', family);
    else params.delete('family');
    return (
      <Link
        key={family}
        to={`/people?${params}`}
        className="chip"
        aria-current={family === chosen || undefined}
        preventScrollReset
      >
        {family ?? t.allFamilies} {size && <small>{size.toLocaleString('en-GB')}</small>}
      </Link>
    );
  }

  if (families.length === 0 && !chosen) return null;
  return (
    <nav className="chips" aria-label={t.families}>
      {chip(null)}
      {families.map(({ family, count }) => chip(family, count))}
      {chosen && !families.some(({ family }) => family === chosen) && chip(chosen)}
    </nav>
  );
}
