import { Link } from '../../shared/ui/Link.tsx';
import { partsWith } from './contents.ts';
import { isOn, useLearningPath } from './learning-path.ts';
import { useMessages } from './messages.ts';
import { Pips } from './Pips.tsx';

/** The learner's path and this lesson, with this lesson's part open. */
export function Outline({ path }: { path: string }) {
  const t = useMessages();
  const learningPath = useLearningPath();
  const parts = partsWith((lesson) => isOn(learningPath, lesson) || lesson.path === path);
  return (
    <nav className="outline" aria-label={t.lessons}>
      {learningPath !== 'whole' && (
        <Link className="eyebrow" to="/workshop">
          {t.yourPath}: {t.pathNames[learningPath]}
        </Link>
      )}
      {parts.map(({ number, title, lessons }) => (
        <details key={number} open={lessons.some((lesson) => lesson.path === path)}>
          <summary lang="en">{title}</summary>
          {lessons.map((lesson) => (
            <Link
              key={lesson.path}
              to={`/workshop/${lesson.path}`}
              aria-current={lesson.path === path ? 'page' : undefined}
            >
              <span>
                <span lang="en">{lesson.title}</span>{' '}
                {lesson.isOptional && <span className="optional">{t.optional}</span>}
              </span>
              <Pips exercises={lesson.exercises} />
            </Link>
          ))}
        </details>
      ))}
    </nav>
  );
}
