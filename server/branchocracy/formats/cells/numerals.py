"""Numbers as people and spreadsheets write them, turned into plain weights."""

import re
from collections.abc import Iterator, Sequence
from enum import Enum, auto

from ...errors import InputError, quoted
from ...limits import Limits
from ...weights import plain_weight
from ..messages import where
from ..notes import Notes


class DecimalHint(Enum):
    """Which decimal mark the file type suggests for 1,234 and 1.234, if the other numbers do not decide it."""

    POINT = auto()  # The format fixes the point as the decimal mark.
    LIKELY_POINT = auto()
    LIKELY_COMMA = auto()
    NO_GUESS = auto()


class StoredNumber(str):
    """The digits of a number that the file stores as a number, so its point is a decimal point."""


_SAME_SIGNS = str.maketrans("−–‒‐‑－＋０１２３４５６７８９．，’\u00a0\u202f\u2009", "------+0123456789.,'   ")
_CURRENCY = re.compile("[$€£¥₹]")
_ACCOUNTING_NEGATIVE = re.compile(r"[)\-−–]\W*$")
_PLAIN = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?")
_SHORT = 50
_USUAL = r"-?+(?:[1-9][0-9]{0,24}+(?:\.[0-9]{1,25}+)?+|0\.(?!0*+\n)[0-9]{1,25}+)\n|0\n"
_USUAL_RUN = re.compile(rf"(?:{_USUAL})*+([^\n]*+\n)?")
_AMBIGUOUS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")


def _written_with(mark: str, separators: str) -> re.Pattern[str]:
    # Groups of two before the last group are the Indian way: 12,34,567.
    grouped = rf"[1-9][0-9]{{0,2}}(?=([{separators}]))(?:\1[0-9]{{2}}(?![0-9]))*+(?:\1[0-9]{{3}})++"
    return re.compile(rf"[+-]?(?=[{mark}]?[0-9])(?:{grouped}|[0-9]*+)(?:[{mark}][0-9]*+)?(?:[eE][+-]?[0-9]++)?")


_WRITTEN_WITH = {".": _written_with(".", ", '"), ",": _written_with(",", ". '")}
_MARK_NAMED = {"point": ".", "comma": ","}


def is_number(text: str) -> bool:
    return bool(_PLAIN.fullmatch(text) or _possible_marks(_normalised(text)))


def is_fraction(text: str) -> bool:
    try:
        return not float(text.replace(",", ".")).is_integer() and is_number(text)
    except ValueError:
        return False


def whole_number(text: str, meaning: str, line: int) -> int:
    """A count or a node's number."""
    if not is_whole_number(text):
        raise InputError(f"Expected {meaning}, a whole number, but found {quoted(text)}.", line)
    return int(text)


def is_whole_number(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) <= 100


def unusual_spellings(texts: Sequence[str]) -> set[str]:
    """The cells that are not short, plain decimals, found without a Python call per cell. Zero is plain only as "0"."""
    return {texts[position] for position in _unusual_positions(texts, "\n".join([*texts, ""]))}


def _unusual_positions(texts: Sequence[str], joined: str) -> Iterator[int]:
    if joined.count("\n") != len(texts):
        yield from range(len(texts))
        return
    position = 0
    for run in _USUAL_RUN.finditer(joined):
        position += joined.count("\n", run.start(), run.end())
        if run[1]:
            yield position - 1


def plain_weights(
    texts: Sequence[str], lines: Sequence[int | None], decimal_hint: DecimalHint, limits: Limits, notes: Notes
) -> list[str]:
    """Normalise all weights of a file.

    They are read together, because 2,5 in one row shows what 1,234 means in another.
    """
    joined, lines_of = "\n".join([*texts, ""]), _Lines(texts, lines)
    are_short_ones_allowed = min(limits.weight_digits, limits.weight_exponent) >= _SHORT
    unusual: Sequence[int] = list(_unusual_positions(texts, joined)) if are_short_ones_allowed else range(len(texts))
    is_plain = all(map(_PLAIN.fullmatch, set(map(texts.__getitem__, unusual))))
    respelled: dict[str, str] = {}
    if not is_plain or "decimal" in notes.options or ("." in joined and _points_may_group(texts, decimal_hint)):
        respelled, unusual = _respell(lines_of, decimal_hint, notes), range(len(texts))
    weights = list(map(str, _without_trailing_zeros(texts) if "." in joined and "0\n" in joined else texts))
    plain: dict[str, str] = {}
    widest = 0
    for position in unusual:
        if (text := texts[position]) not in plain:
            try:
                plain[text] = plain_weight(respelled.get(text, text), limits)
            except InputError as error:
                raise (
                    error.on_line(lines[position]) if lines[position] else error.at(f"Edge {position + 1}")
                ) from None
            if len(plain[text]) > widest:
                widest = len(plain[text])
                limits.check("written_length", (widest - 1) * len(texts), at_least=True)
        weights[position] = plain[text]
    return weights


def _without_trailing_zeros(texts: Sequence[str]) -> list[str]:
    return [text.rstrip("0").rstrip(".") if text[-1] == "0" and "." in text else text for text in texts]


class _Lines:
    """Finds the line of a weight when a message needs it."""

    def __init__(self, texts: Sequence[str], lines: Sequence[int | None]) -> None:
        self.texts, self._lines = texts, lines

    def __getitem__(self, text: str) -> int | None:
        return self._lines[self.texts.index(text)]


def _points_may_group(texts: Sequence[str], decimal_hint: DecimalHint) -> bool:
    """Whether these look like 853 and 12.000, where the point could separate thousands."""
    if decimal_hint not in (DecimalHint.LIKELY_POINT, DecimalHint.LIKELY_COMMA):
        return False
    is_ambiguous = all(_AMBIGUOUS.fullmatch(text) for text in texts if "." in text)
    return is_ambiguous and (decimal_hint is DecimalHint.LIKELY_COMMA or any("." not in text for text in texts))


def _normalised(text: str) -> str:
    if not text.strip("0123456789.,"):
        return text
    text = _CURRENCY.sub("", text.translate(_SAME_SIGNS), count=1).strip().removeprefix("'")
    # Accountants write -3 as (3) or 3-.
    if text.startswith("(") and text.endswith(")"):
        return f"-{text[1:-1].strip()}"
    return f"-{text[:-1]}" if text.endswith("-") else text


def _possible_marks(text: str) -> str:
    """The decimal marks with which this is a number."""
    return "".join(mark for mark, pattern in _WRITTEN_WITH.items() if pattern.fullmatch(text))


def _respell(lines_of: _Lines, decimal_hint: DecimalHint, notes: Notes) -> dict[str, str]:
    respelled: dict[str, str] = {}
    evidence: dict[str, str] = {}
    undecided: list[str] = []
    for text in dict.fromkeys(lines_of.texts):
        tidy = _normalised(text)
        possible = _possible_marks(tidy)
        point_is_decimal = "." in tidy and (decimal_hint is DecimalHint.POINT or isinstance(text, StoredNumber))
        if _AMBIGUOUS.fullmatch(tidy) and not point_is_decimal:
            undecided.append(text)
        elif not possible:
            break  # This weight will be rejected, so the rest need not be examined.
        else:
            respelled[text] = _with_point(tidy, possible[0])
            if len(possible) == 1:
                evidence.setdefault(possible, text)
    if "," in evidence:
        notes.note(_example(evidence[","], lines_of, respelled) + ", with the comma as the decimal mark.")
    if negated := next((text for text in respelled if _ACCOUNTING_NEGATIVE.search(text)), None):
        notes.note(_example(negated, lines_of, respelled) + ", because accountants write negative numbers in this way.")
    if priced := next(filter(_CURRENCY.search, respelled), None):
        notes.note(f"Currency signs, as in {quoted(priced)}{where(lines_of[priced])}, were ignored.")
    if undecided:
        first = undecided[0]
        asked = _MARK_NAMED.get(notes.options.get("decimal", ""))
        mark = asked or _resolve_mark(first, lines_of[first], evidence, decimal_hint)
        respelled |= {text: _with_point(_normalised(text), mark) for text in undecided}
        if asked or not evidence:
            taken, other = ("point", "comma") if mark == "." else ("comma", "point")
            notes.offer("decimal", taken)
            message = f"{_example(first, lines_of, respelled)}, with the {taken} as the decimal mark."
            notes.doubt(message, lines_of[first], "decimal", other)
    return respelled


def _resolve_mark(text: str, line: int | None, evidence: dict[str, str], decimal_hint: DecimalHint) -> str:
    if len(evidence) == 1:
        return next(iter(evidence))
    if evidence or (decimal_hint is DecimalHint.NO_GUESS and "," in text):
        both = f" (the file has both {quoted(evidence['.'])} and {quoted(evidence[','])})" if evidence else ""
        raise InputError(
            f"The comma or point in {quoted(text)} could be a decimal mark or a thousands separator{both}. Write "
            "weights with a decimal point and no thousands separators, or set the option “decimal”.",
            line,
        )
    return "," if decimal_hint is DecimalHint.LIKELY_COMMA and "," in text else "."


def _with_point(text: str, mark: str) -> str:
    return text.replace("," if mark == "." else ".", "").replace(" ", "").replace("'", "").replace(",", ".")


def _example(text: str, lines_of: _Lines, respelled: dict[str, str]) -> str:
    return f"{quoted(text)}{where(lines_of[text])} was read as {quoted(respelled[text])}"
