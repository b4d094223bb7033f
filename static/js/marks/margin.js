// The marks for a margin: the edges that would be added and removed if one edge were decided the other way.

import { isInAnswer } from "../model/margin.js";
import { answerMarks, pathMarks } from "./answer.js";
import { withEdges } from "./marks.js";
/**
 * @import { Margin } from "../model/margin.js"
 * @import { Timeline } from "../replay/timeline.js"
 * @import { Marks } from "./marks.js"
 */

/**
 * @param {Timeline} timeline
 * @param {number} node the selected node, or -1
 * @param {number} edge the edge that enters it, or the selected edge, or -1
 * @param {Margin | undefined} margin the edge's, once it is known
 * @returns {Marks}
 */
export function marginMarks(timeline, node, edge, margin) {
  const { tails, heads } = timeline.graph;
  const end = node < 0 && isInAnswer(timeline, edge) ? heads[edge] : node;
  const marks = end < 0 ? answerMarks(timeline) : pathMarks(timeline, end);
  const added = margin?.added ?? [];
  // The user asked for the selected node's path, so none of its edges is marked as dropped.
  const dropped = margin?.removed.filter((other) => node < 0 || !marks.highlighted?.edges.has(other)) ?? [];
  const edges = [...added, ...dropped, ...(edge < 0 ? [] : [edge])];
  const legend = [...marks.legend];
  if (added.length) legend.push(["added", "would be added"]);
  if (dropped.length) legend.push(["dropped", "would be dropped"]);
  return {
    ...withEdges(marks, [added, "added"], [dropped, "dropped"]),
    glowing: new Set(added),
    highlighted: {
      nodes: new Set([...(marks.highlighted?.nodes ?? []), ...edges.flatMap((other) => [tails[other], heads[other]])]),
      edges: new Set([...(marks.highlighted?.edges ?? []), ...edges]),
    },
    legend,
  };
}
