import { useEffect, useEffectEvent, useState } from 'react';
import { post } from '../../../shared/relay/network.ts';
import { type Answer, SHOW_SQL } from '../../../shared/relay/request-log.ts';
import type { Entry } from './entries.ts';

type Remark = 'waiting' | 'askedAgain' | 'missedMutation' | 'subscription' | 'unreachable';

/**
 * An operation's answer, with its SQL. A query that was sent while the X-ray was off is sent again, without
 * Relay or its store. Mutations and subscriptions never are.
 */
export function useAnswer({ params, variables, logged }: Entry) {
  const [again, setAgain] = useState<Answer | 'unreachable'>();
  const kind = params.operationKind;
  const isWaiting = logged && logged.ms === undefined;
  const mustAsk = kind === 'query' && !isWaiting && !logged?.answer;

  function askAgain() {
    setAgain(undefined);
    post(params, variables, SHOW_SQL).then(setAgain, () => setAgain('unreachable'));
  }
  const onMissing = useEffectEvent(askAgain);
  useEffect(() => {
    if (mustAsk) onMissing();
  }, [mustAsk]);

  function find(): { answer?: Answer; remark?: Remark } {
    if (logged?.answer) return { answer: logged.answer };
    if (kind === 'subscription') return { remark: 'subscription' };
    if (kind === 'mutation' && !isWaiting) return { remark: 'missedMutation' };
    if (again === 'unreachable') return { remark: again };
    if (!again) return { remark: 'waiting' };
    return { answer: again, remark: again.extensions?.sql && 'askedAgain' };
  }
  return { ...find(), askAgain };
}
