import { useMessages } from './messages.ts';
import { TreeLine } from './TreeLine.tsx';

export function Legend() {
  const t = useMessages();
  return (
    <footer>
      {(['married', 'divorced', 'unmarried'] as const).map((kind) => (
        <span key={kind}>
          <svg width="30" height="18" aria-hidden="true">
            <TreeLine kind={kind} segments={[[2, 9, 28, 9]]} />
          </svg>
          {t[kind]}
        </span>
      ))}
      <span className="tree-hint">{t.hint}</span>
    </footer>
  );
}
