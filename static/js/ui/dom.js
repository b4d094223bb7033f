// A small virtual DOM: `h` describes elements, and `render` updates the page to match. Matching elements are reused, so
// focus, scroll position and a drag in progress are kept. Strings only ever become text nodes.

import { textRuns } from "../geometry/text.js";

/**
 * @typedef {{tag: string, props: Record<string, any>, children: (VNode | string)[]}} VNode
 * @typedef {VNode | string | number | false | null | undefined} Child
 * @typedef {Child | Child[] | (Child | Child[])[]} Children
 */

const SVG = "http://www.w3.org/2000/svg";
/** @type {WeakMap<Node, VNode>} */
const vnodes = new WeakMap();

/** @param {Children[]} children */
function flatten(children) {
  const present = /** @type {Child[]} */ (children.flat(9)).filter((child) => child || child === 0);
  return present.map((child) => (typeof child === "object" && child ? child : textOf(String(child))));
}

/** @param {string} text @returns {VNode | string} */
function textOf(text) {
  const runs = textRuns(text);
  if (runs.length === 1) return text;
  const children = runs.map((run, index) => (index % 2 ? { tag: "sub", props: {}, children: [run] } : run));
  return { tag: "span", props: {}, children };
}

/**
 * @param {string} selector a tag with optional classes, as in "p.muted"
 * @param {Record<string, any> | null} [props] attributes, "on…" handlers, `style` as an object, and `key` to tell
 *   similar siblings apart
 * @param {Children[]} children
 * @returns {VNode}
 */
export function h(selector, props, ...children) {
  const [tag, ...classes] = selector.split(".");
  const names = [...classes, props?.class].filter(Boolean).join(" ");
  return { tag, props: { ...props, class: names || undefined }, children: flatten(children) };
}

/** @param {Element} parent @param {Children[]} children */
export function render(parent, ...children) {
  const unused = [...parent.childNodes];
  const nodes = flatten(children).map((child) => {
    const index = unused.findIndex((node) => fits(node, child));
    const node = index < 0 ? create(parent, child) : unused.splice(index, 1)[0];
    if (typeof child !== "string") update(/** @type {HTMLElement} */ (node), child);
    else if (node.nodeValue !== child) node.nodeValue = child;
    return node;
  });
  for (const node of unused) node.remove();
  for (const [index, node] of nodes.entries()) {
    if (parent.childNodes[index] !== node) parent.insertBefore(node, parent.childNodes[index] ?? null);
  }
}

/** @param {Node} node @param {VNode | string} child */
function fits(node, child) {
  if (typeof child === "string") return node.nodeType === Node.TEXT_NODE;
  const old = vnodes.get(node);
  return old?.tag === child.tag && old.props.key === child.props.key && old.props.class === child.props.class;
}

/** @param {Element} parent @param {VNode | string} child */
function create(parent, child) {
  if (typeof child === "string") return document.createTextNode(child);
  return child.tag === "svg" || parent.namespaceURI === SVG
    ? document.createElementNS(SVG, child.tag)
    : document.createElement(child.tag);
}

/** @param {HTMLElement} element @param {VNode} vnode */
function update(element, vnode) {
  if (vnodes.get(element) === vnode) return;
  const [old, { props }] = [vnodes.get(element)?.props ?? {}, vnode];
  vnodes.set(element, vnode);
  if (props.svg === undefined) render(element, vnode.children);
  for (const name of Object.keys({ ...old, ...props })) {
    const value = props[name];
    if (name === "key" || name === "value" || (value === old[name] && name !== "checked")) continue;
    if (name.startsWith("on") || name === "checked") Reflect.set(element, name, value ?? null);
    else if (name === "style")
      for (const [property, setting] of Object.entries(value ?? {})) element.style.setProperty(property, setting);
    else if (name === "svg")
      element.replaceChildren(new DOMParser().parseFromString(value, "image/svg+xml").documentElement);
    else if (value === undefined || value === null || (value === false && !name.startsWith("aria-")))
      element.removeAttribute(name);
    else element.setAttribute(name, value === true && !name.startsWith("aria-") ? "" : value);
  }
  // Set last, because a value depends on the options and bounds. A field that is being typed in is not changed.
  const typing = element === document.activeElement && props.value === old.value;
  if (props.value !== undefined && !typing && Reflect.get(element, "value") !== String(props.value))
    Reflect.set(element, "value", props.value);
}

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** The value of the field that an event came from. @param {Event} event */
export function inputValue(event) {
  return /** @type {HTMLInputElement} */ (event.target).value;
}
