import type { Verdict } from '../../../../workshop/runner/engine/types.ts';
import { prefix } from '../../../shared/browser/prefix.ts';
import { Refused, request } from '../../../shared/browser/requests.ts';
import { ownSandbox } from '../../sandbox/own-sandbox.ts';
import { storedJson } from './stored-json.ts';

// A code exercise can be checked while the wifi is down. So each result waits in a queue, which
// survives a reload, until the server has taken it.

const RETRY_MS = 10_000;
const MAX_WAITING = 200;
const MAX_COMPLAINT = 300;

/** The refusals that sending again would not change. */
const FINAL_REFUSALS = ['SANDBOX_GONE', 'NO_SUCH_EXERCISE'];

interface Report {
  /** Two tabs may be sending the same queue. */
  id: number;
  /** Whose result it is. Someone else may join the class from this browser before it is sent. */
  sandbox: string;
  exercise: string;
  complaint: string | null;
}

const queue = storedJson<Report[]>('workshop.unsent', [], Array.isArray);
let isSending = false;
let retry: number | undefined;

async function send({ sandbox, exercise, complaint }: Report) {
  try {
    await request(`${sandbox}/api/class/attempts`, { exercise, complaint });
  } catch (error) {
    if (!(error instanceof Refused && FINAL_REFUSALS.includes(error.code ?? ''))) throw error;
  }
}

async function sendQueue() {
  if (isSending) return;
  isSending = true;
  clearTimeout(retry);
  try {
    for (let [report] = queue.get(); report; [report] = queue.get()) {
      await send(report);
      queue.set(queue.get().filter(({ id }) => id !== report?.id));
    }
  } catch {
    retry = setTimeout(sendQueue, RETRY_MS);
  }
  isSending = false;
}

/** The step that failed and why, on one short line. */
function complaintIn({ steps, passed, problem }: Verdict): string | null {
  if (problem === null) return null;
  const text = (steps[passed] ? `${steps[passed]}: ${problem}` : problem).replace(/\s+/g, ' ');
  return text.length > MAX_COMPLAINT ? `${text.slice(0, MAX_COMPLAINT - 1)}…` : text;
}

/** Sends a check's result to the teacher's grid. A learner without a sandbox is in no class. */
export function reportToClass(exercise: string, verdict: Verdict) {
  const sandbox = prefix || ownSandbox.get();
  if (!sandbox) return;
  const complaint = complaintIn(verdict);
  queue.set([...queue.get(), { id: Math.random(), sandbox, exercise, complaint }].slice(-MAX_WAITING));
  sendQueue();
}

addEventListener('online', sendQueue);
sendQueue();
