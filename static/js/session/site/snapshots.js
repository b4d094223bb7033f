// Keeps a copy of Python's memory, taken just after its start, in IndexedDB. Starting from that snapshot is several
// times faster. It holds nothing of the visitor's. If storage is blocked or full, Python just starts the slow way.

const [DATABASE, TABLE] = ["branchocracy.solver", "snapshots"];
/** Another tab, or a fault in the browser, can block a database without any error. */
const MAX_WAIT_MS = 3000;

/** Null after any failure. @template T @param {() => IDBRequest<T>} begin @returns {Promise<T | null>} */
function resultOf(begin) {
  return new Promise((resolve, reject) => {
    const request = begin();
    request.onsuccess = () => resolve(request.result);
    request.onerror = reject;
    setTimeout(reject, MAX_WAIT_MS);
  }).catch(() => null);
}

/**
 * Each site has one snapshot, which its next version replaces.
 * @param {string} site @param {string} version
 * @returns {Promise<{saved: Uint8Array | null, save: (take: () => Uint8Array) => void}>}
 */
export async function openSnapshots(site, version) {
  const database = await resultOf(() => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
    return request;
  });
  if (!database) return { saved: null, save() {} };
  const record = await resultOf(() => database.transaction(TABLE).objectStore(TABLE).get(site));
  return {
    saved: record?.version === version ? record.memory : null,
    save: (take) =>
      resultOf(() => {
        const table = database.transaction(TABLE, "readwrite").objectStore(TABLE);
        const request = table.put({ version, memory: take() }, site);
        // Otherwise the commit would wait until Python has answered its first request.
        table.transaction.commit();
        return request;
      }),
  };
}
