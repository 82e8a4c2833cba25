import { useWords } from '../language/language.ts';
import { Link } from '../ui/Link.tsx';
import { parts } from './contents.ts';
import { Pips } from './Pips.tsx';
import { words } from './words.ts';

/** Every part, with the one that holds this lesson open. */
export function Outline({ path }: { path: string }) {
  const t = useWords(words);
  return (
    <nav className="outline" aria-label={t.lessons}>
      {parts.map(({ number, title, lessons }) => (
        <details key={number} open={lessons.some((lesson) => lesson.path === path)}>
          <summary lang="en">{title}</summary>
          {lessons.map((lesson) => (
            <Link
              key={lesson.path}
              to={`/workshop/${lesson.path}`}
              aria-current={lesson.path === path ? 'page' : undefined}
            >
              <span lang="en">{lesson.title}</span>
              <Pips exercises={lesson.exercises} />
            </Link>
          ))}
        </details>
      ))}
    </nav>
  );
}
