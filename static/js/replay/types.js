// What the server sends. docs/http-api.md describes each field.

/**
 * @typedef {{node?: string, set?: number}} Named
 * @typedef {Named & {kind: "choose", edge: number | null, weight: string | null}} Choose
 * @typedef {Named & {kind: "circuit"}} Circuit
 * @typedef {Named & {edge: number, shift: string}} Member
 * @typedef {Named & {kind: "contract", members: Member[], weakest: number, weight: string}} Contract
 * @typedef {Named & {kind: "keep", kept: number[], dropped: number[]}} Keep
 * @typedef {Named & {kind: "expand", entering: number | null, kept: number[], dropped: number[]}} Expand
 * @typedef {Choose | Circuit | Contract | Keep | Expand} Step
 *
 * @typedef {object} Certificate
 * @property {string} offset
 * @property {string} [root_charge]
 * @property {Record<string, string>} nodes
 * @property {{nodes: string[], sets: number[], value: string}[]} sets
 *
 * @typedef {object} Answer
 * @property {"optimal" | "infeasible"} status
 * @property {string | null} total
 * @property {number[]} edges
 * @property {string[]} roots
 * @property {boolean} proved
 * @property {Step[]} steps
 * @property {Certificate | null} certificate
 * @property {string[]} [unreached]
 * @property {string} [reason]
 * @property {string[]} [witness]
 * @property {string[][]} [groups]
 * @property {Partial<import("../model/document.js").Problem> | null} [suggestion]
 * @property {{free_total: string | null, cost: string | null}} [what_if]
 * @property {{total: string, edges: number[]}[]} [ranking]
 *
 * @typedef {{kind: "take" | "refuse", edge: number, reason?: string, rival?: number}} GreedyStep
 * @typedef {{total: string, edges: number[], complete: boolean, steps: GreedyStep[]}} GreedyRun
 *
 * @typedef {object} Checked
 * @property {"invalid" | "optimal" | "worse"} status
 * @property {string} total
 * @property {{kind: string, message: string, nodes: string[], edges: number[]}[]} faults
 * @property {string | null} gap
 * @property {{added: number[], removed: number[], gain: string} | null} hint
 *
 * The text and table for a step.
 * @typedef {{edge: number, cells: string[], strong?: boolean}} Row
 * @typedef {{head: string[], rows: Row[], more: number}} Table
 * @typedef {{title: string, sentence: string, line: number, table?: Table, runningTotal?: string}} Narration
 */

export {};
