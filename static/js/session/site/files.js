// Downloads a static site's own files. They are stored with gzip, because a plain web server compresses nothing.

/**
 * @param {URL} address it has a fingerprint of the content, so a cached copy is never out of date
 * @param {{signal?: AbortSignal | null, onBytes?: (count: number) => void}} options
 */
export async function fetchUnpacked(address, { signal, onBytes }) {
  let response = await fetch(address, { cache: "force-cache", signal });
  // The error may have come from the cache.
  if (!response.ok) response = await fetch(address, { cache: "reload", signal });
  if (!response.ok || !response.body) throw new Error(`${address}: status ${response.status}`);
  const counter = new TransformStream({
    transform(chunk, controller) {
      onBytes?.(chunk.length);
      controller.enqueue(chunk);
    },
  });
  const received = new Uint8Array(await new Response(response.body.pipeThrough(counter)).arrayBuffer());
  // Some servers declare a .gz file as Content-Encoding: gzip, and then the browser has unpacked it already.
  if (received[0] !== 0x1f || received[1] !== 0x8b) return received;
  const unpacked = new Response(received).body?.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(unpacked).arrayBuffer());
}
