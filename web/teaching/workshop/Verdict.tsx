import { useMessages } from './messages.ts';
import { Remark } from './Remark.tsx';

export function Verdict({ problems }: { problems: string[] }) {
  const t = useMessages();
  if (problems.length === 0) {
    return (
      <div className="notice verdict right">
        <b>{t.right}</b> {t.rightTwice}
      </div>
    );
  }
  return (
    <div className="notice verdict">
      <b>{t.notYet}</b>
      <ul>
        {problems.map((problem) => (
          <li key={problem}>
            <Remark>{problem}</Remark>
          </li>
        ))}
      </ul>
    </div>
  );
}
