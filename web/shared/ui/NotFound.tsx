import { useMessages } from '../language/language.ts';
import { Link } from './Link.tsx';
import { messages } from './messages.ts';
import { Signpost } from './Signpost.tsx';

export function NotFound() {
  const t = useMessages(messages);
  return (
    <Signpost title={t.notFound}>
      <p>{t.notFoundHint}</p>
      <Link to="/" className="button primary">
        {t.backToMap}
      </Link>
    </Signpost>
  );
}
