import { shortName } from "../geometry/text.js";

/** Sets nested in sets. Numbers below `nodeCount` are nodes; the others are circuits, inner before outer. */
export class Nest {
  /** @param {readonly string[]} names the nodes' @param {number[][]} circuits each one's direct members */
  constructor(names, circuits, letters = "QCS") {
    this.names = names;
    this.nodeCount = names.length;
    this.circuits = circuits;
    this.size = names.length + circuits.length;
    // A circuit must not be mistaken for one of the user's nodes.
    const used = new Set(names.map((name) => /^([A-Z])\d+$/.exec(name)?.[1]));
    this.letter = [...letters].find((letter) => !used.has(letter)) ?? "Circuit ";

    this.parent = new Int32Array(this.size).fill(-1);
    this.count = new Int32Array(this.size).fill(1, 0, this.nodeCount);
    for (const [index, members] of circuits.entries()) {
      for (const member of members) {
        this.parent[member] = this.nodeCount + index;
        this.count[this.nodeCount + index] += this.count[member];
      }
    }
    // The nodes are ordered so that each set is one contiguous range of `order`, starting at `first`.
    this.first = new Int32Array(this.size);
    this.order = new Int32Array(this.nodeCount);
    const filled = new Int32Array(this.size + 1);
    for (let set = this.size - 1; set >= 0; set--) {
      const outer = this.parent[set] + 1;
      this.first[set] = filled[set + 1] = filled[outer];
      filled[outer] += this.count[set];
      if (set < this.nodeCount) this.order[this.first[set]] = set;
    }
  }

  /** @param {number} set */
  isCircuit(set) {
    return set >= this.nodeCount;
  }

  /** @param {number} set */
  name(set) {
    return this.isCircuit(set) ? `${this.letter}${set - this.nodeCount + 1}` : shortName(this.names[set]);
  }

  /** For the middle of a sentence, where a bare "a" would read as a word. @param {number} set */
  called(set) {
    return this.isCircuit(set) ? this.name(set) : `node ${this.name(set)}`;
  }

  /** @param {number} circuit */
  members(circuit) {
    return this.circuits[circuit - this.nodeCount];
  }

  /** @param {number} set */
  nodes(set) {
    return this.order.subarray(this.first[set], this.first[set] + this.count[set]);
  }

  /** @param {number} set @param {number} node */
  contains(set, node) {
    return this.first[node] >= this.first[set] && this.first[node] < this.first[set] + this.count[set];
  }

  /** The sets around a node, innermost first. @param {number} node */
  around(node) {
    const sets = [];
    for (let set = this.parent[node]; set >= 0; set = this.parent[set]) sets.push(set);
    return sets;
  }

  /** The outermost set that holds `head` but not `tail`. @param {number} tail @param {number} head */
  lastEntered(tail, head) {
    let set = head;
    while (this.parent[set] >= 0 && !this.contains(this.parent[set], tail)) set = this.parent[set];
    return set;
  }
}
