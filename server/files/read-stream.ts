import { checkSize, LARGEST_FILE } from './formats.ts';

/**
 * All the bytes of a file that comes through a pipe. Joining its chunks at the end would hold it twice, so
 * they are copied into room for the largest file. The part that is never written to takes no memory.
 */
export async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const room = Buffer.allocUnsafe(LARGEST_FILE);
  let size = 0;
  for await (const chunk of stream) {
    checkSize(size + chunk.length);
    size += chunk.copy(room, size);
  }
  return room.subarray(0, size);
}
