import { useEffect, useState } from 'react';
import { request } from '../../shared/browser/requests.ts';
import type { Session } from '../../shared/browser/session.ts';
import type { Learner } from './server-types.d.ts';

const RETRY_MS = 2000;
/** The server sends a heartbeat every 15 seconds. A dropped connection may give no error, only silence. */
const SILENCE_MS = 40_000;
/** Throttles redrawing when a whole room presses Check at once. */
const REDRAW_MS = 200;

interface View {
  session?: Session;
  learners?: Learner[];
  isLost?: boolean;
}

/** Returns a function that stops watching. */
function watchClass(show: (changes: View) => void) {
  let isStopped = false;
  let learners = new Map<number, Learner>();
  let stream: EventSource | undefined;
  let timer: number | undefined;
  let redraw: number | undefined;

  function after(ms: number, action: () => void) {
    clearTimeout(timer);
    if (!isStopped) timer = setTimeout(action, ms);
  }

  function lose() {
    stream?.close();
    show({ isLost: true });
    after(RETRY_MS, connect);
  }

  function on<Data>(event: string, take: (data: Data) => void) {
    stream?.addEventListener(event, ({ data }) => {
      take(JSON.parse(data));
      after(SILENCE_MS, lose);
      redraw ??= setTimeout(() => {
        redraw = undefined;
        show({ learners: [...learners.values()], isLost: stream?.readyState !== EventSource.OPEN });
      }, REDRAW_MS);
    });
  }

  async function connect() {
    // Asked each time: a restart signs the teacher out, and a new network gives the laptop a new address.
    const session = await request<Session>('/api/session').catch(() => undefined);
    if (session) show({ session });
    if (!session?.isClerk || isStopped) return lose();
    stream = new EventSource('/api/class/events');
    stream.onerror = lose;
    after(SILENCE_MS, lose);
    on<Learner[]>('class', (all) => {
      learners = new Map(all.map((learner) => [learner.id, learner]));
    });
    on<Learner>('learner', (learner) => learners.set(learner.id, learner));
    on('heartbeat', () => {});
  }

  connect();
  return () => {
    isStopped = true;
    stream?.close();
    clearTimeout(timer);
    clearTimeout(redraw);
  };
}

/** The class as it is now, kept up to date. While the server is out of reach, it keeps its last value. */
export function useClass(): View {
  const [view, setView] = useState<View>({});
  useEffect(() => watchClass((changes) => setView((view) => ({ ...view, ...changes }))), []);
  return view;
}
