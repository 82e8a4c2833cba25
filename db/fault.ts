/** Why a database's file cannot be used. None of these is a bug, and each has its own remedy. */
export type Fault = 'full' | 'failing' | 'readOnly' | 'damaged' | 'foreign' | 'newer' | 'busy' | 'moved';

/** A fault that our own checks find, and SQLite does not. */
export class FaultFound extends Error {
  constructor(readonly fault: Fault) {
    super(`The database cannot be used: ${fault}.`);
  }
}

const CODES: [RegExp, Fault][] = [
  [/^(SQLITE_(FULL|IOERR_SHMSIZE)|ENOSPC|EDQUOT|EFBIG)/, 'full'],
  [/^(SQLITE_(CORRUPT|NOTADB|IOERR_SHORT_READ))/, 'damaged'],
  [/^(SQLITE_IOERR|EIO)/, 'failing'],
  [/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/, 'readOnly'],
  [/^SQLITE_BUSY/, 'busy'],
];

/** The fault that caused an error from us, SQLite or the operating system, if there is one. */
export function faultOf(error: unknown): Fault | undefined {
  if (error instanceof FaultFound) return error.fault;
  // Node reports a folder that cannot be made on a read-only disk as missing.
  if (error instanceof Error && /^ENOENT: .*, mkdir /.test(error.message)) return 'readOnly';
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return CODES.find(([pattern]) => pattern.test(code))?.[1];
}
