import { useRef, useState } from 'react';
import { useMessages } from '../../shared/language/language.ts';
import { Unreachable } from '../../shared/relay/network.ts';
import { messages } from './messages.ts';

interface State<Answer> {
  answer?: Answer;
  error?: Error;
  isBusy?: boolean;
}

/** The latest request that a button has made. An earlier one that answers late is ignored. */
export function useRequest<Answer>() {
  const t = useMessages(messages);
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

  return { answer, trouble: error instanceof Unreachable ? t.unreachable : error?.message, isBusy, send };
}
