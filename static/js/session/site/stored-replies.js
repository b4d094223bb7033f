// The replies that `branchocracy site` computed in advance. server/branchocracy/site/stored_replies.py writes them.
//
// A reply's file holds the request as one line of text, and then the reply. Its name is that line's CRC-32.

import { fetchUnpacked } from "./files.js";

/**
 * @import { SolverRequest } from "./worker.js"
 * @typedef {{folder: string, checksums: number[]}} StoredReplies
 */

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

/** @param {Uint8Array} bytes */
function crc32(bytes) {
  let crc = ~0;
  for (const byte of bytes) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ byte) & 0xff];
  return ~crc >>> 0;
}

/**
 * Null if there is none, or if it cannot be downloaded.
 * @param {SolverRequest} request @param {StoredReplies} replies @param {URL} base @param {AbortSignal | null} [signal]
 */
export async function storedReply({ route, query, body }, { folder, checksums }, base, signal) {
  if (body !== null && typeof body !== "string") return null;
  // `soft` changes only the status of an error, and no error is stored.
  const options = new URLSearchParams(query);
  options.delete("soft");
  options.sort();
  const line = new TextEncoder().encode(`${route}?${options} ${body ?? ""}\n`);
  const checksum = crc32(line);
  if (!checksums.includes(checksum)) return null;
  const file = await fetchUnpacked(new URL(`${folder}${checksum}.gz`, base), { signal }).catch(() => null);
  // Another request can have the same checksum.
  return file && line.every((byte, index) => byte === file[index]) ? file.subarray(line.length) : null;
}
