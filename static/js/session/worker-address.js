// Where a worker's module is to be had: from the server, or out of the offline file.

const IMPORT_BY_NAME = / from "(js\/[^"]+)";$/gm;

/** @param {string} name its path in static/ */
export function workerAddress(name) {
  const map = document.querySelector("script[type=importmap]")?.textContent;
  if (!map) return new URL(`../../${name}`, import.meta.url);
  /** @type {Record<string, string>} */
  const addresses = JSON.parse(map).imports;

  /** A worker does not see the import map, so each module is given its imports whole. @param {string} module @returns {string} */
  function selfContained(module) {
    const [kind, encoded] = addresses[module].split(",");
    const source = atob(encoded).replace(IMPORT_BY_NAME, (_, imported) => ` from "${selfContained(imported)}";`);
    return `${kind},${btoa(source)}`;
  }
  return selfContained(name);
}
