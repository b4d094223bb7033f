"""Numbers as people and spreadsheets write them, turned into plain weights."""

import re
from collections.abc import Collection, Sequence
from enum import Enum, auto

from ...errors import InputError, quoted
from ...limits import Limits
from ...weights import plain_weight
from ..wording import where


class Marks(Enum):
    """What the kind of file suggests about 1,234 and 1.234 when its other numbers do not settle it."""

    POINT = auto()  # The format fixes the point as the decimal mark.
    LIKELY_POINT = auto()
    LIKELY_COMMA = auto()
    NO_GUESS = auto()


class StoredNumber(str):
    """The digits of a number that the file stores as a number, so its point is a decimal point."""


_SAME_SIGNS = str.maketrans("−–‒‐‑－＋０１２３４５６７８９．，’\u00a0\u202f\u2009", "------+0123456789.,'   ")
_CURRENCY = re.compile("[$€£¥₹]")
_ACCOUNTED = re.compile(r"[)\-−–]\W*$")
_PLAIN = re.compile(r"[+-]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?")
_ALREADY_PLAIN = re.compile(r"(?!-0$)-?(?:0|[1-9][0-9]*+)(?:\.[0-9]*+(?<=[1-9]))?")
_TWO_WAYS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")


def _written_with(mark: str, separators: str) -> re.Pattern[str]:
    # Groups of two before the last group are the Indian way: 12,34,567.
    grouped = rf"[1-9][0-9]{{0,2}}(?=([{separators}]))(?:\1[0-9]{{2}}(?![0-9]))*+(?:\1[0-9]{{3}})++"
    return re.compile(rf"[+-]?(?=[{mark}]?[0-9])(?:{grouped}|[0-9]*+)(?:[{mark}][0-9]*+)?(?:[eE][+-]?[0-9]++)?")


_WRITTEN_WITH = {".": _written_with(".", ", '"), ",": _written_with(",", ". '")}
_MARK_NAMES = {".": "point", ",": "comma"}


def is_number(text: str) -> bool:
    return bool(_PLAIN.fullmatch(text) or _possible_marks(_tidied(text)))


def whole_number(text: str, meaning: str, line: int) -> int:
    """A count or a node's number."""
    if not is_whole_number(text):
        raise InputError(f"Expected {meaning}, a whole number, but found {quoted(text)}.", line)
    return int(text)


def is_whole_number(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) <= 100


def plain_weights(
    texts: Sequence[str], lines: Sequence[int | None], marks: Marks, limits: Limits, notices: list[str]
) -> list[str]:
    """One file's weights. They are read together because 2,5 in one row explains 1,234 in another."""
    first_use: dict[str, int] = {}
    for position, text in enumerate(texts):
        first_use.setdefault(text, position)
    spellings = {text: lines[position] for text, position in first_use.items()}
    all_plain = all(map(_PLAIN.fullmatch, spellings)) and not _points_may_group(spellings, marks)
    respelled = {} if all_plain else _respell(spellings, marks, notices)
    weights: dict[str, str] = {}
    surely_allowed = min(limits.weight_digits, limits.weight_exponent)
    for text, line in spellings.items():
        number = respelled.get(text, text)
        if len(number) <= surely_allowed and _ALREADY_PLAIN.fullmatch(number):
            weights[text] = number
            continue
        try:
            weights[text] = plain_weight(number, limits)
        except InputError as error:
            raise (error.on_line(line) if line else error.at(f"Edge {first_use[text] + 1}")) from None
    return [weights[text] for text in texts]


def _points_may_group(spellings: Collection[str], marks: Marks) -> bool:
    """Whether these look like 853 and 12.000, where the point could separate thousands."""
    if marks is not Marks.LIKELY_POINT:
        return marks is Marks.LIKELY_COMMA
    pointed = [text for text in spellings if "." in text]
    return 0 < len(pointed) < len(spellings) and all(map(_TWO_WAYS.fullmatch, pointed))


def _tidied(text: str) -> str:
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


def _respell(spellings: dict[str, int | None], marks: Marks, notices: list[str]) -> dict[str, str]:
    respelled: dict[str, str] = {}
    evidence: dict[str, str] = {}
    doubtful: list[str] = []
    for text in spellings:
        tidy = _tidied(text)
        possible = _possible_marks(tidy)
        point_is_decimal = "." in tidy and (marks is Marks.POINT or isinstance(text, StoredNumber))
        if _TWO_WAYS.fullmatch(tidy) and not point_is_decimal:
            doubtful.append(text)
        elif possible:
            respelled[text] = _with_point(tidy, possible[0])
            if len(possible) == 1:
                evidence.setdefault(possible, text)
    if "," in evidence:
        notices.append(_example(evidence[","], spellings, respelled) + ", with the comma as the decimal mark.")
    if negated := next((text for text in respelled if _ACCOUNTED.search(text)), None):
        notices.append(_example(negated, spellings, respelled) + ", as accountants write negative numbers.")
    if priced := next(filter(_CURRENCY.search, spellings), None):
        notices.append(f"Currency signs, as in {quoted(priced)}{where(spellings[priced])}, were ignored.")
    if doubtful:
        first = doubtful[0]
        mark = _settle_mark(first, spellings[first], evidence, marks)
        respelled |= {text: _with_point(_tidied(text), mark) for text in doubtful}
        if not evidence:
            notices.append(
                f"{_example(first, spellings, respelled)}, taking the {_MARK_NAMES[mark]} as the decimal mark. "
                "If that is wrong, save the file with decimal points and no thousands separators."
            )
    return respelled


def _settle_mark(text: str, line: int | None, evidence: dict[str, str], marks: Marks) -> str:
    if len(evidence) == 1:
        return next(iter(evidence))
    if evidence or (marks is Marks.NO_GUESS and "," in text):
        both = f" (there are both {quoted(evidence['.'])} and {quoted(evidence[','])})" if evidence else ""
        raise InputError(
            f"The mark in {quoted(text)} could separate decimals or thousands{both}. "
            "Write weights with a decimal point and no thousands separators.",
            line,
        )
    return "," if marks is Marks.LIKELY_COMMA and "," in text else "."


def _with_point(text: str, mark: str) -> str:
    return text.replace("," if mark == "." else ".", "").replace(" ", "").replace("'", "").replace(",", ".")


def _example(text: str, spellings: dict[str, int | None], respelled: dict[str, str]) -> str:
    return f"{quoted(text)}{where(spellings[text])} was read as {quoted(respelled[text])}"
