import { InputError } from '../village/input-error.ts';

/** A file's text: UTF-8, or the UTF-16 that PowerShell makes of redirected output. */
export function decode(bytes: Uint8Array): string {
  const mark = Buffer.from(bytes.subarray(0, 2)).toString('hex');
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(`The file is not valid ${encoding.toUpperCase()} text. Save it as UTF-8.`);
  }
}
