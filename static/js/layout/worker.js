// The Web Worker that lays out a graph. It posts its progress as numbers from 0 to 1, and then the positions.

import { levelLayout } from "./levels.js";
import { tidy } from "./tidy.js";

/**
 * @typedef {object} Job
 * @property {number[]} stretches per node, how far its body is stretched
 * @property {number[]} tails
 * @property {number[]} heads
 * @property {number[]} gains per edge, larger for the edges that an answer is more likely to take
 * @property {number[] | null} tree the edges to arrange as a tree
 */

addEventListener("message", (/** @type {MessageEvent<Job>} */ { data: job }) => {
  postMessage(job.tree ? levelLayout(job, job.tree) : tidy(job, (fraction) => postMessage(fraction)));
});
