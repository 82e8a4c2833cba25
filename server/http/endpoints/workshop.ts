import { retryWhileBusy } from '../../village/busy.ts';
import { draftShape } from '../../workshop/draft.ts';
import { apiName, exerciseName, exercises } from '../../workshop/exercise.ts';
import { judge } from '../../workshop/judge.ts';
import { runExample } from '../../workshop/throwaway.ts';
import { HttpError } from '../http-error.ts';
import type { EndpointContext } from './endpoint.ts';

// Both run on throwaway villages, so a visitor may use them.

export function runDraft({ json }: EndpointContext) {
  const { api, ...draft } = json(draftShape.extend({ api: apiName }));
  return runExample(api, draft);
}

export async function checkAnswer({ json, site, sandbox }: EndpointContext) {
  const { exercise: name, ...draft } = json(draftShape.extend({ exercise: exerciseName.max(100) }));
  const exercise = exercises().get(name);
  if (!exercise)
    throw new HttpError(404, 'NO_SUCH_EXERCISE', `There is no exercise ${name}. Reload the page.`);
  const verdict = await judge(exercise, draft);
  // Not awaited: the learner gets their verdict even if the class's file is locked or broken.
  if (sandbox)
    retryWhileBusy(
      () => site.classroom().record(sandbox, name, verdict.problems[0]),
      () => site.village.isOpen,
    ).catch((error) => console.error(`An answer could not be recorded for the class. ${error}`));
  return verdict;
}
