import { useWords } from '../language/language.ts';
import { words } from './words.ts';

export function Loading() {
  return (
    <p className="loading belated" role="status">
      {useWords(words).loading}
    </p>
  );
}
