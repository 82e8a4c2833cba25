import {
  type PageMessage,
  type StageMessage,
  stageMessage,
} from '../../../../workshop/runner/stage/messages.ts';
import { engine } from './engine.ts';
import { runInFrame } from './frame.ts';
import type { Run } from './useRun.ts';

/** Slow enough to see what is shown while waiting. */
const DELAY_MS = 500;
const PING_MS = 1000;
const MOST_UNANSWERED_PINGS = 8;
/** More than these at once would keep the worker from checking. */
const MOST_WAITING = 25;

type Message<Type> = Extract<StageMessage, { type: Type }>;
export type SentRequest = Message<'request'> & { response?: unknown };
export type StoreRecords = Message<'store'>['records'];

/** What a learner's component has done so far. */
export interface StageState {
  requests: SentRequest[];
  records: StoreRecords;
  /** The records before the store's latest change. */
  earlierRecords: StoreRecords;
  printed: string[];
  problem?: string;
  /** Why this page closed the frame, if it did. */
  closedBecause?: 'leftPage' | 'frozen' | 'tooManyRequests';
}

export const NOTHING_YET: StageState = { requests: [], records: {}, earlierRecords: {}, printed: [] };

interface Options {
  parent: Element;
  title: string;
  run: Run;
  hasRelay: boolean;
  onChange(state: StageState): void;
}

/** Shows a run's App in a sandboxed frame, and answers its requests. Returns a function that closes the frame. */
export function openStage({ parent, title, run, hasRelay, onChange }: Options): () => void {
  const frame = Object.assign(document.createElement('iframe'), { title });
  // Removed on closing, even if the frame is added to it later.
  const holder = parent.appendChild(document.createElement('div'));
  let state = NOTHING_YET;
  let port: MessagePort | undefined;
  let pinger: ReturnType<typeof setInterval> | undefined;
  let unanswered = 0;
  let rejection: string | undefined;

  const tell = (message: PageMessage) => port?.postMessage(message);
  function update(changes: Partial<StageState>) {
    state = { ...state, ...changes };
    if (holder.isConnected) onChange(state);
  }
  function close(changes?: Partial<StageState>) {
    if (changes) update(changes);
    clearInterval(pinger);
    port?.close();
    holder.remove();
  }
  const fail = (error: Error) => close({ problem: error.message });

  async function answer(request: SentRequest) {
    if (state.requests.filter(({ response }) => !response).length >= MOST_WAITING)
      return close({ closedBecause: 'tooManyRequests' });
    update({ requests: [...state.requests, request] });
    await new Promise((resolve) => setTimeout(resolve, DELAY_MS));
    if (!holder.isConnected) return;
    const body = JSON.stringify({ query: request.query, variables: request.variables });
    const { result, problem } = await engine.answer(run.program, run.id, { body, headers: {} });
    const response = result?.body ?? JSON.stringify({ errors: [{ message: problem }] });
    const answered = { ...request, response: JSON.parse(response) };
    update({ requests: state.requests.map((each) => (each === request ? answered : each)) });
    rejection = result?.advice;
    update({ problem: rejection });
    tell({ type: 'response', id: request.id, body: response });
  }

  function receive(message?: StageMessage) {
    if (message?.type === 'pong') unanswered = 0;
    if (message?.type === 'request') answer(message).catch(fail);
    if (message?.type === 'printed') update({ printed: [...state.printed, message.line] });
    if (message?.type === 'error')
      // A rejected request makes Relay throw too, but says more about the cause.
      (message.isFatal ? close : update)({ problem: rejection ?? message.problem });
    if (message?.type === 'store' && JSON.stringify(message.records) !== JSON.stringify(state.records))
      update({ records: message.records, earlierRecords: state.records });
  }

  async function start() {
    const { result, problem, printed } = await engine.rehearse(run.program, !hasRelay);
    if (!result) return close({ problem: problem ?? '', printed });
    if (!holder.isConnected) return;
    port = await runInFrame(frame, holder, 'stage');
    if (!holder.isConnected) return close();
    port.onmessage = ({ data }) => receive(stageMessage.safeParse(data).data);
    frame.addEventListener('load', () => close({ closedBecause: 'leftPage' }));
    pinger = setInterval(() => {
      if (++unanswered > MOST_UNANSWERED_PINGS) close({ closedBecause: 'frozen' });
      else tell({ type: 'ping' });
    }, PING_MS);
    tell({ type: 'render', ...result });
  }

  onChange(state);
  start().catch(fail);
  return () => close();
}
