import { useWords } from '../language/language.ts';
import { Link } from './Link.tsx';
import { Signpost } from './Signpost.tsx';
import { words } from './words.ts';

export function NotFound() {
  const t = useWords(words);
  return (
    <Signpost title={t.notFound}>
      <p>{t.notFoundHint}</p>
      <Link to="/" className="button primary">
        {t.backToMap}
      </Link>
    </Signpost>
  );
}
