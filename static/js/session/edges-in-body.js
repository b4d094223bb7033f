/** @import { Server } from "./server.js" */

/**
 * A server whose requests carry the query's `edges` in the body, because the length of an address is limited.
 * @param {Server} server @returns {Server}
 */
export function withEdgesInBody(server) {
  /** @type {Server["json"]} */
  const json = (route, { edges, ...query }, body, signal) =>
    server.json(route, query, `{"edges":[${edges}],${String(body).slice(1)}`, signal);
  return /** @type {Server} */ ({ json });
}
