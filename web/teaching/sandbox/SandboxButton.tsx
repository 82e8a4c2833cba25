import { useState } from 'react';
import { Refused } from '../../shared/browser/requests.ts';
import { useMessages } from './messages.ts';

interface Props {
  className?: string;
  /** Finds or makes the sandbox, and goes there. */
  go(): Promise<void>;
  children: string;
}

/** A button that leads to the learner's sandbox, or says why it cannot. */
export function SandboxButton({ go, ...props }: Props) {
  const t = useMessages();
  const [{ isBusy = false, error }, setState] = useState<{ isBusy?: boolean; error?: unknown }>({});
  const problems: Record<string, string> = t.problems;
  const problem = error instanceof Refused ? (problems[error.code ?? ''] ?? error.message) : t.unreachable;

  async function onClick() {
    if (isBusy) return;
    setState({ isBusy: true });
    setState({ error: await go().catch((error) => error) });
  }

  return (
    <>
      <button type="button" {...props} aria-busy={isBusy} onClick={onClick} />
      {Boolean(error) && <p role="alert">{problem}</p>}
    </>
  );
}
