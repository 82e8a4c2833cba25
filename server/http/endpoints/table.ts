import { clearClass, joinClass, learnerName, recordAttempt, watchClass } from './class.ts';
import { compileTags, exerciseFrame } from './code-exercises.ts';
import type { Methods } from './endpoint.ts';
import { download } from './export.ts';
import { addPiece, beginUpload, importUpload, previewUpload } from './import.ts';
import { clearSandboxes, countSandboxes, createSandbox, resetSandbox } from './sandboxes.ts';
import { session } from './session.ts';
import { checkAnswer, runDraft } from './workshop.ts';

/** Everything served besides GraphQL and pages. Each path also works under a sandbox's prefix. */
export const ENDPOINTS: Record<`/${string}`, Methods> = {
  '/sandboxes': { POST: createSandbox },
  '/api/sandboxes': { GET: countSandboxes },
  '/api/sandboxes/clear': { POST: clearSandboxes },
  '/api/reset': { POST: resetSandbox },
  '/api/session': { GET: session },
  '/api/export': { GET: download },
  '/api/import': { POST: importUpload },
  '/api/import/upload': { POST: beginUpload },
  '/api/import/piece': { POST: addPiece },
  '/api/import/preview': { POST: previewUpload },
  '/api/workshop/run': { POST: runDraft },
  '/api/workshop/check': { POST: checkAnswer },
  '/api/workshop/compile': { POST: compileTags },
  '/api/workshop/frame': { GET: exerciseFrame },
  '/api/class/place': { GET: learnerName, POST: joinClass },
  '/api/class/attempts': { POST: recordAttempt },
  '/api/class/events': { GET: watchClass },
  '/api/class/clear': { POST: clearClass },
};
