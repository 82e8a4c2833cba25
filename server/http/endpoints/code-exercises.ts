import { z } from 'zod';
import { CompileRefused } from '../../workshop/relay/compilation.ts';
import { TagCompiler } from '../../workshop/relay/tag-compiler.ts';
import { HttpError } from '../http-error.ts';
import { sendExerciseFrame } from '../pages/exercise-frame.ts';
import type { EndpointContext } from './endpoint.ts';

// A learner's code runs in their browser. Neither of these touches a village, so a visitor may use both.

const STATUS = { TOO_LARGE: 413, TOO_SLOW: 422, CRASHED: 422, BUSY: 503 };
const compiler = new TagCompiler();

export const tagsShape = z.strictObject({ tags: z.array(z.string()) });

export async function compileOrRefuse({ tags }: z.infer<typeof tagsShape>) {
  try {
    return await compiler.compile(tags);
  } catch (error) {
    if (error instanceof CompileRefused) throw new HttpError(STATUS[error.code], error.code, error.message);
    throw error;
  }
}

export const compileTags = ({ json }: EndpointContext) => compileOrRefuse(json(tagsShape));

export const exerciseFrame = ({ response }: EndpointContext) => sendExerciseFrame(response);
