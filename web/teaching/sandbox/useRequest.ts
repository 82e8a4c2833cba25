import { useRef, useState } from 'react';
import { Refused } from '../../shared/browser/requests.ts';
import { Unreachable } from '../../shared/relay/network.ts';
import { useMessages } from './messages.ts';

interface State<Answer> {
  answer?: Answer;
  error?: Error;
  isBusy?: boolean;
}

/** The state of the latest request. If an earlier one answers late, it is ignored. */
export function useRequest<Answer>() {
  const t = useMessages();
  const [{ answer, error, isBusy = false }, setState] = useState<State<Answer>>({});
  const latest = useRef<Promise<Answer>>(undefined);

  async function send(request: Promise<Answer>) {
    latest.current = request;
    setState(({ answer }) => ({ answer, isBusy: true }));
    const state = await request.then(
      (answer) => ({ answer }),
      (error: Error) => ({ error }),
    );
    if (latest.current === request) setState(state);
  }

  function clear() {
    latest.current = undefined;
    setState({});
  }

  const problems: Record<string, string> = t.problems;
  const translated = error instanceof Refused ? problems[error.code ?? ''] : undefined;
  const errorMessage = error instanceof Unreachable ? t.unreachable : (translated ?? error?.message);
  return { answer, errorMessage, isBusy, send, clear };
}
