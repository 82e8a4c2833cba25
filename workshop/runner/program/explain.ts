import { adviceOn } from '../checking/advice.ts';
import { Mistake } from '../mistake.ts';
import { placeIn } from './modules.ts';

/** An error's message, the learner's own line that led to it, and any advice. */
export function explain(error: unknown): string {
  if (error instanceof Mistake) return error.message;
  if (!(error instanceof Error)) return `Your code threw ${JSON.stringify(error)}.`;
  // After its first and likeliest cause, Relay lists some that no exercise has.
  const [message = ''] = error.message.split(/\n- Conditionally|\n\n/);
  const brief = message.length > 500 ? `${message.slice(0, 500)}…` : message;
  const place = placeIn(error.stack);
  const advice = adviceOn(message);
  return [`${error.name}: ${brief}`, place && `at ${place}`, advice].filter(Boolean).join('\n');
}
