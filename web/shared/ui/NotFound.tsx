import { Link } from './Link.tsx';
import { useMessages } from './messages.ts';
import { Signpost } from './Signpost.tsx';

export function NotFound() {
  const t = useMessages();
  return (
    <Signpost title={t.notFound}>
      <p>{t.notFoundHint}</p>
      <Link to="/" className="button primary">
        {t.backToMap}
      </Link>
    </Signpost>
  );
}
