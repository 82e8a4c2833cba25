import { type Fault, faultOf } from '../../db/fault.ts';
import { InputError } from './input-error.ts';

const MESSAGES: Record<Fault, string> = {
  full: 'The disk is full, so nothing was changed. Free some space and try again.',
  failing: 'The disk could not be used, so nothing was changed. It may be full, or failing.',
  readOnly:
    'The file or its folder is read-only, or belongs to another user, so nothing was changed. Check its permissions.',
  damaged: 'The village’s file is damaged, and has been left as it is. Restore a backup of it.',
  foreign: 'The file is a database, but not a Pentref village. It has been left as it is.',
  newer: 'The village was saved by a newer release of Pentref, and has been left as it is. Upgrade Pentref.',
  busy: 'Another program, such as an import, is writing to the village, so nothing was changed. Try again when it is done.',
  moved: 'The village’s file was moved or replaced while in use, so nothing was changed. Restart Pentref.',
};

/** Trouble with a disk or a file. The message is safe to show anyone; `file` is only for the host. */
export class StorageError extends InputError {
  override name = 'StorageError';

  constructor(
    readonly fault: Fault,
    readonly file: string,
  ) {
    super(MESSAGES[fault]);
  }

  /** For the terminal. */
  get report(): string {
    return `${this.file}: ${this.message}`;
  }
}

/** Turns an error that a storage fault caused into a `StorageError`. Any other is returned unchanged. */
export function toStorageError(error: unknown, file: string): unknown {
  const fault = faultOf(error);
  return fault ? new StorageError(fault, file) : error;
}

/** Runs `work`, and throws a `StorageError` if it meets a fault in `file`. */
export function withStorageErrors<T>(file: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw toStorageError(error, file);
  }
}
