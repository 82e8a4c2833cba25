import { useWords } from '../language/language.ts';
import { TreeLine } from './TreeLine.tsx';
import { words } from './words.ts';

export function Legend() {
  const t = useWords(words);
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
