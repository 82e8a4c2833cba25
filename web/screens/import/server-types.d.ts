// What the import endpoints send and accept. A declaration file holds no running code, so none of the
// server's code can reach the browser through it.
export type { Choices } from '../../../server/files/choices.ts';
export type {
  Column,
  ColumnMapping,
  Field,
  MEANINGS,
  UnknownValue,
} from '../../../server/files/csv/fields.ts';
export type { Parts } from '../../../server/files/parts.ts';
export type { Problem } from '../../../server/files/problems.ts';
export type { Reason } from '../../../server/files/reasons.ts';
export type {
  JobMessage,
  Outcome,
  Preview,
  SamplePerson,
  Stage,
} from '../../../server/files/uploads/messages.ts';
