import { useLanguage } from '../../shared/language/language.ts';
import { Section } from '../../shared/ui/Section.tsx';
import { useMessages } from './messages.ts';
import type { Preview } from './server-types.d.ts';
import { WELSH_REASONS } from './welsh-reasons.ts';

function Note({ note: { reason, message, count, lines } }: { note: Preview['notes'][number] }) {
  const t = useMessages();
  const isWelsh = useLanguage() === 'cy';
  return (
    <details className="card import-details">
      <summary>
        {isWelsh ? WELSH_REASONS[reason] : message} <b>{count.toLocaleString('en-GB')}</b>
      </summary>
      <ul className="import-lines">
        {lines.map(({ line, text }, place) => (
          <li key={place}>
            <span className="soft">{t.line(line)}</span> {text}
          </li>
        ))}
      </ul>
      {count > lines.length && (
        <p className="soft">
          {t.andMore(count - lines.length)} {t.everyLine} <code>pentref import --dry-run --verbose</code>
        </p>
      )}
    </details>
  );
}

export function Notes({ notes }: Pick<Preview, 'notes'>) {
  const t = useMessages();
  if (notes.length === 0) return <p>{t.noNotes}</p>;
  return (['impossible', 'leftOut', 'assumed'] as const).map((kind) => {
    const ofKind = notes.filter((note) => note.kind === kind);
    return (
      ofKind.length > 0 && (
        <Section key={kind} title={t[kind]}>
          {ofKind.map((note) => (
            <Note key={note.reason} note={note} />
          ))}
        </Section>
      )
    );
  });
}
