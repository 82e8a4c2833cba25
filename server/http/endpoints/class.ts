import { z } from 'zod';
import type { Learner } from '../../class/learner.ts';
import { codeExerciseKeys, exercises } from '../../workshop/exercise.ts';
import { HttpError } from '../http-error.ts';
import type { EndpointContext } from './endpoint.ts';

const HEARTBEAT_MS = 15_000;
/** A browser that is this far behind is disconnected. It reconnects, and gets the whole class again. */
const MAX_UNSENT_BYTES = 16_000_000;

const JOIN_BODY = z.object({
  name: z
    .string()
    // Control characters could break a row of the grid, or reverse the text around it.
    .transform((name) => name.replace(/[\p{Cc}\p{Bidi_Control}\s]+/gu, ' ').trim())
    .pipe(z.string().min(1, 'Give a name.').max(60, 'A name may have up to 60 letters.')),
  passed: z.array(z.string()).default([]),
});

const ATTEMPT_BODY = z.object({ exercise: z.string().max(100), complaint: z.string().nullable() });

function sandboxOf({ sandbox }: EndpointContext): string {
  if (!sandbox)
    throw new HttpError(404, 'NOT_A_SANDBOX', 'A learner needs a sandbox. Open /join to get one.');
  return sandbox;
}

export function joinClass(context: EndpointContext) {
  const { name, passed } = context.json(JOIN_BODY);
  const known = [...exercises().keys(), ...codeExerciseKeys()].filter((key) => passed.includes(key));
  context.site.classroom().join(sandboxOf(context), name, known);
  return { name };
}

/** The name under which this sandbox's holder is in the class, or null. */
export const learnerName = (context: EndpointContext) => ({
  name: context.site.classroom().find(sandboxOf(context))?.name ?? null,
});

/** A code exercise is checked in the learner's browser, which reports the result. No complaint means a pass. */
export function recordAttempt(context: EndpointContext) {
  const { exercise, complaint } = context.json(ATTEMPT_BODY);
  if (!codeExerciseKeys().includes(exercise))
    throw new HttpError(404, 'NO_SUCH_EXERCISE', `There is no code exercise ${exercise}. Reload the page.`);
  context.site.classroom().record(sandboxOf(context), exercise, complaint ?? undefined);
  return { ok: true };
}

export function clearClass({ site }: EndpointContext) {
  site.classroom().clear();
  return { ok: true };
}

/** Server-sent events: the whole `class` at once, then each `learner` as they change. */
export function watchClass({ site, request, response }: EndpointContext) {
  const classroom = site.classroom();
  const learners = classroom.learners();
  response.writeHead(200, { 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' });
  if (request.method === 'HEAD' || response.closed) return void response.end();

  function send(event: string, data: unknown) {
    if (response.writableLength > MAX_UNSENT_BYTES) response.destroy();
    else if (!response.writableEnded) response.write(`event: ${event}\ndata: ${JSON.stringify(data)}\n\n`);
  }
  const changed = (learner: Learner) => send('learner', learner);
  const cleared = () => send('class', []);
  const end = () => response.end();
  const heartbeat = setInterval(send, HEARTBEAT_MS, 'heartbeat', null);

  send('class', learners);
  classroom.on('change', changed).on('clear', cleared);
  site.village.on('close', end);
  response.once('close', () => {
    clearInterval(heartbeat);
    classroom.off('change', changed).off('clear', cleared);
    site.village.off('close', end);
  });
}
