import { createReadStream } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { limits } from "../../problem/problem";

/** Stops just past the limit on files, for the reader to refuse: a pipe may never end. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream =
      path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 });
    for await (const chunk of stream) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limits.fileBytes) break;
    }
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot read ${path}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`);
  }
  return Buffer.concat(chunks);
}
