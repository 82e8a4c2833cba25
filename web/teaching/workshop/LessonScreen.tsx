import { useEffect } from 'react';
import { useLoaderData } from 'react-router';
import { Link } from '../../shared/ui/Link.tsx';
import { NotFound } from '../../shared/ui/NotFound.tsx';
import { Page } from '../../shared/ui/Page.tsx';
import { CodeExercise } from './CodeExercise.tsx';
import { loadLesson } from './contents.ts';
import { Example } from './Example.tsx';
import { Exercise } from './Exercise.tsx';
import { isOn, useLearningPath } from './learning-path.ts';
import type { Block } from './lesson.ts';
import { useMessages } from './messages.ts';
import { Outline } from './Outline.tsx';
import { Prose } from './Prose.tsx';
import { lastLesson } from './progress.ts';
import './workshop.css';
import './code.css';
import './diagram.css';
import './exercise.css';

function BlockView({ block }: { block: Block }) {
  if (block.kind === 'prose') return <Prose html={block.html} />;
  if (block.kind === 'example') return <Example example={block} />;
  if (block.kind === 'exercise') return <Exercise exercise={block} />;
  return <CodeExercise exercise={block} />;
}

export function LessonScreen() {
  const t = useMessages();
  const lesson = useLoaderData<typeof loadLesson>();
  const learningPath = useLearningPath();
  const previous = lesson?.earlier.findLast((other) => isOn(learningPath, other));
  const next = lesson?.later.find((other) => isOn(learningPath, other));

  useEffect(() => {
    if (!lesson) return;
    lastLesson.set(lesson.path);
    // Prefetch the next lesson. If this fails, following the link reports the error.
    if (next) loadLesson(next.path).catch(() => {});
  }, [lesson, next]);

  if (!lesson) return <NotFound />;
  const { path, title, part, summary, blocks, isOptional } = lesson;
  const trail = [
    { to: '/workshop', label: t.title },
    { to: `/workshop#part-${part.number}`, label: part.title },
  ];
  // A code exercise needs the full width, so the outline runs beside only the rows above it.
  const wideCardAt = blocks.findIndex(({ kind }) => kind === 'code-exercise');
  const outlineRows =
    wideCardAt === -1 ? 1 : wideCardAt + 1 + [t.inEnglish, isOptional].filter(Boolean).length;
  return (
    <Page title={title} trail={trail}>
      <div className={wideCardAt === -1 ? 'stack lesson-layout' : 'stack lesson-layout with-wide-card'}>
        <article key={path} className="stack lesson">
          {t.inEnglish && <p className="in-english">{t.inEnglish}</p>}
          {isOptional && (
            <p className="skip-lesson">
              <span className="optional">{t.optional}</span> {t.notNeeded}{' '}
              {next && (
                <Link to={`/workshop/${next.path}`}>
                  {t.skipTo} <span lang="en">{next.title}</span>
                </Link>
              )}
            </p>
          )}
          <Prose className="prose summary" html={summary} />
          {blocks.map((block, i) => (
            <BlockView key={i} block={block} />
          ))}
          <nav className="turn-page" aria-label={t.turnPage}>
            {previous && (
              <Link className="card link-card" to={`/workshop/${previous.path}`} rel="prev">
                <span className="eyebrow">{t.previous}</span> <b lang="en">{previous.title}</b>
              </Link>
            )}
            {next && (
              <Link className="card link-card" to={`/workshop/${next.path}`} rel="next">
                <span className="eyebrow">{next.isOptional ? `${t.next} · ${t.optional}` : t.next}</span>{' '}
                <b lang="en">{next.title}</b>
              </Link>
            )}
            {!next && learningPath !== 'whole' && (
              <Link className="card link-card path-end" to="/workshop">
                <span className="eyebrow">{t.endOfPath}</span> <b>{t.chooseAnother}</b>
              </Link>
            )}
          </nav>
        </article>
        <div className="outline-column" style={{ gridRowEnd: `span ${outlineRows}` }}>
          <Outline path={path} />
        </div>
      </div>
    </Page>
  );
}
