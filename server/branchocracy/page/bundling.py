"""Joins a page's ES modules into one script, and the styles that lie beside them into one stylesheet.

Each module becomes a function that returns its exports. That is right only for static, named imports without cycles,
and for exports that are never assigned again. `.ci/modules.mjs` refuses all other syntax.
"""

import posixpath
import re
from collections.abc import Mapping
from functools import lru_cache
from pathlib import PurePosixPath

_IMPORT = re.compile(r'^import (?P<names>\{[^}]*\}) from "(?P<path>\.[^"]+)";$', re.MULTILINE)
_EXPORT = re.compile(r"^export (?=(?:const|class|function|async function) ([\w$]+))", re.MULTILINE)
# All other styles build on these, and must not depend on their order among themselves.
_BASE_STYLES = ["css/theme.css", "css/controls.css"]


class BundleError(Exception):
    """The message names the module that cannot be joined, and why."""


def _template_pattern(depth: int) -> str:
    """Matches a template literal that has up to `depth` levels of others inside it."""
    inner = f"|{_template_pattern(depth - 1)}" if depth else ""
    code = rf'[^{{}}`"]++|"(?:[^"\\]|\\.)*+"{inner}'
    return rf"`(?:[^`\\$]++|\\.|\$\{{(?:{code}|\{{(?:{code})*+\}})*+\}}|\$(?!\{{))*+`"


# Everything that can hold a backtick. The formatter puts a space after every division sign.
_LITERAL = re.compile(
    rf"""//[^\n]*|/\*.*?\*/|"(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'"""
    rf"""|/(?! |= )(?:[^/\\\[\n]|\\.|\[(?:[^\]\\]|\\.)*+\])++/|(?P<template>{_template_pattern(3)})""",
    re.DOTALL,
)


@lru_cache(maxsize=1024)
def minify(source: str) -> str:
    """rjsmin drops the spaces of a template literal inside another, so it is not shown any."""
    import rjsmin  # A static site runs this package without it.

    templates: list[str] = []

    def hide(match: re.Match[str]) -> str:
        if not match["template"]:
            return match[0]
        templates.append(match[0])
        return f"`template#{len(templates) - 1}`"

    minified: str = rjsmin.jsmin(_LITERAL.sub(hide, source))
    return re.sub(r"`template#(\d+)`", lambda match: templates[int(match[1])], minified)


def _resolve(importer: str, relative: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(importer), relative))


def modules_of(entry: str, files: Mapping[str, bytes]) -> dict[str, str]:
    """The source of each module that `entry` reaches, in the order in which a browser would run them."""
    modules: dict[str, str] = {}

    def visit(path: str, importers: list[str]) -> None:
        if path in importers:
            raise BundleError(f"These modules import each other in a cycle: {' → '.join([*importers, path])}")
        if path not in files:
            raise BundleError(f"A module is missing: {' → '.join([*importers, path])}")
        source = files[path].decode().replace("\r\n", "\n")
        for match in _IMPORT.finditer(source):
            if (imported := _resolve(path, match["path"])) not in modules:
                visit(imported, [*importers, path])
        modules[path] = source

    visit(entry, [])
    return modules


def script_of(entry: str, files: Mapping[str, bytes]) -> str:
    """One minified module that does what `entry` does."""
    modules = modules_of(entry, files)
    variables = {path: f"${number}" for number, path in enumerate(modules)}

    def joined(path: str, source: str) -> str:
        exports = ",".join(_EXPORT.findall(source))
        body = _IMPORT.sub(
            lambda match: f"const {match['names']} = {variables[_resolve(path, match['path'])]};", source
        )
        body = _EXPORT.sub("", body)
        if other := re.search(r"^(?:import|export)\b.*", body, re.MULTILINE):
            raise BundleError(f"{path}: only named imports and exported declarations can be joined, not: {other[0]}")
        # The entry stays at the top level, where it may use `await`.
        return (
            minify(body)
            if path == entry
            else f"const {variables[path]}=(()=>{{{minify(body)}\nreturn{{{exports}}}}})();"
        )

    return "\n".join(joined(path, source) for path, source in modules.items())


def styles_of(entry: str, files: Mapping[str, bytes]) -> str:
    """One stylesheet: the shared styles, then those of every folder in which `entry` reaches a module."""
    folders = {"css"} | {str(folder) for path in modules_of(entry, files) for folder in PurePosixPath(path).parents}
    sheets = {path for path in files if path.endswith(".css") and posixpath.dirname(path) in folders}
    ordered = _BASE_STYLES + sorted(sheets.difference(_BASE_STYLES))
    return "\n".join(f"/* {path} */\n{files[path].decode()}" for path in ordered)
