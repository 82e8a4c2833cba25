import { useMessages } from '../../shared/language/language.ts';
import { Link } from '../../shared/ui/Link.tsx';
import { parts } from './contents.ts';
import { messages } from './messages.ts';
import { Pips } from './Pips.tsx';

/** Every part of the workshop, with this lesson's part open. */
export function Outline({ path }: { path: string }) {
  const t = useMessages(messages);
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
