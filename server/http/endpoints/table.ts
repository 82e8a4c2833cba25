import { PIECE_BYTES } from '../../files/uploads/messages.ts';
import { clearClass, joinClass, learnerName, recordAttempt, watchClass } from './class.ts';
import { compileTags, exerciseFrame } from './code-exercises.ts';
import type { Methods } from './endpoint.ts';
import { download } from './export.ts';
import { addPiece, beginUpload, importUpload, previewUpload } from './import.ts';
import { clearSandboxes, countSandboxes, createSandbox, resetSandbox } from './sandboxes.ts';
import { session } from './session.ts';
import { checkAnswer, runDraft } from './workshop.ts';

/** Everything served besides GraphQL and pages, and who may use it. Each path also works in a sandbox. */
export const ENDPOINTS: Record<`/${string}`, Methods> = {
  '/sandboxes': { POST: { access: 'anyone', handle: createSandbox, status: 201 } },
  '/api/sandboxes': { GET: { access: 'clerk', handle: countSandboxes } },
  '/api/sandboxes/clear': { POST: { access: 'clerk', handle: clearSandboxes } },
  '/api/reset': { POST: { access: 'editor', handle: resetSandbox } },
  '/api/session': { GET: { access: 'anyone', handle: session } },
  '/api/export': { GET: { access: 'anyone', handle: download } },
  '/api/import': { POST: { access: 'editor', handle: importUpload } },
  '/api/import/upload': { POST: { access: 'editor', handle: beginUpload, status: 201 } },
  '/api/import/piece': { POST: { access: 'editor', handle: addPiece, maxBodyBytes: PIECE_BYTES } },
  '/api/import/preview': { POST: { access: 'editor', handle: previewUpload } },
  '/api/workshop/run': { POST: { access: 'anyone', handle: runDraft } },
  '/api/workshop/check': { POST: { access: 'anyone', handle: checkAnswer } },
  '/api/workshop/compile': { POST: { access: 'anyone', handle: compileTags } },
  '/api/workshop/frame': { GET: { access: 'anyone', handle: exerciseFrame } },
  '/api/class/place': {
    GET: { access: 'editor', handle: learnerName },
    POST: { access: 'editor', handle: joinClass },
  },
  '/api/class/attempts': { POST: { access: 'editor', handle: recordAttempt } },
  '/api/class/events': { GET: { access: 'clerk', handle: watchClass } },
  '/api/class/clear': { POST: { access: 'clerk', handle: clearClass } },
};
