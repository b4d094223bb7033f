// Checks that the server can join the page's modules into one script (server/branchocracy/page/bundling.py):
// each module keeps to the syntax that the bundler knows, and minifying it changes nothing but its layout.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { parse } from "acorn";

/** Prints each module minified. `modules_of` fails on a cycle of imports. */
const MINIFY = `
import json
from branchocracy.page.bundling import minify, modules_of
from branchocracy.page.files import refreshed
files = refreshed().files
scripts = [path for path in files if path.endswith(".js")]
for path in scripts:
    modules_of(path, files)
print(json.dumps({path: minify(files[path].decode()) for path in scripts}))
`;

const OPTIONS = { ecmaVersion: "latest", sourceType: "module", locations: true };
/** It imports Pyodide, which is no part of any bundle. */
const SITE_WORKER = "js/session/site/worker.js";
const faults = [];

/** Why the bundler cannot take this piece of syntax, if it cannot. */
function refusal(node, path) {
  if (node.type === "ImportExpression" && path === SITE_WORKER) return null;
  if (node.type === "ImportExpression" || node.meta?.name === "import") return "import() and import.meta";
  if (node.type === "ExportDefaultDeclaration" || node.type === "ExportAllDeclaration") return "this kind of export";
  if (node.type === "Identifier" && /^\$\d+$/.test(node.name)) return "a name that the bundler uses itself";
  if (node.type === "ImportDeclaration") {
    const named = node.specifiers.length && node.specifiers.every((name) => name.imported?.name === name.local.name);
    return named && node.source.value.startsWith(".") ? null : 'imports other than { a, b } from "./file.js"';
  }
  if (node.type !== "ExportNamedDeclaration") return null;
  // A file of types alone ends with `export {}`, and no script imports it.
  if (!node.declaration) return node.specifiers.length ? "a list of exports" : null;
  const { kind, declarations, generator } = node.declaration;
  const single = !declarations || (kind === "const" && declarations.length === 1 && declarations[0].id.name);
  return single && !generator ? null : "exports other than one function, class or constant";
}

function checkSyntax(path, node, inFunction = false) {
  const waits = node.type === "AwaitExpression" && !inFunction && path.split("/").length > 2;
  const refused = waits ? "await at the top level, outside a page's own script" : refusal(node, path);
  if (refused) faults.push(`static/${path}:${node.loc.start.line}: the bundler does not support ${refused}`);
  for (const child of Object.values(node).flat())
    if (child?.type) checkSyntax(path, child, inFunction || node.type.includes("Function"));
}

const withoutLayout = (tree) =>
  JSON.stringify(tree, (key, value) => (["start", "end", "loc"].includes(key) ? undefined : (value?.bigint ?? value)));

function isSameProgram(tree, source) {
  try {
    return withoutLayout(parse(source, OPTIONS)) === withoutLayout(tree);
  } catch {
    return false;
  }
}

const minified = JSON.parse(execFileSync(".venv/bin/python", ["-c", MINIFY], { maxBuffer: 2 ** 26 }));
for (const [path, source] of Object.entries(minified)) {
  const tree = parse(readFileSync(`static/${path}`, "utf8"), OPTIONS);
  checkSyntax(path, tree);
  if (!isSameProgram(tree, source)) faults.push(`static/${path}: minifying changes what this module does`);
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length ? 1 : 0;
