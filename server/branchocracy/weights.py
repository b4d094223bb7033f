"""Exact weights. Decimals are scaled to integers for the solver, and results are converted back."""

import math
import numbers
import re
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from . import kernel
from .errors import InputError, quoted, type_name
from .limits import LOCAL, Limits

_DECIMAL = re.compile(r"([+-]?)(?=\.?[0-9])([0-9]*)(?:\.([0-9]*))?(?:[eE]([+-]?[0-9]{1,18}))?")
_SHORT_AND_PLAIN = re.compile(r"-?[0-9]{1,30}(?:\.[0-9]{1,30})?")


def split_weight(weight: object, limits: Limits = LOCAL) -> tuple[int, int]:
    """The whole numbers `(units, places)` with weight = units / 10**places and the fewest places."""
    text = _to_text(weight)
    match = _DECIMAL.fullmatch(text.strip().replace("−", "-"))
    if not match:
        raise InputError(f"The weight {quoted(text)} is not a finite decimal number, such as 3, -2.5 or 1e-6.")
    sign, whole, fraction, exponent = match.groups("")
    fraction = fraction.rstrip("0")
    digits = (whole + fraction).lstrip("0")
    if not digits:
        return 0, 0
    significant = digits.rstrip("0")
    power = int(exponent or 0) - len(fraction) + len(digits) - len(significant)
    limits.check("weight_digits", len(significant))
    limits.check("weight_exponent", abs(power + len(significant) - 1))
    return int(sign + significant) * 10 ** max(power, 0), max(-power, 0)


def plain_weight(weight: object, limits: Limits = LOCAL) -> str:
    """The canonical text that documents and answers use: no exponent, no plus sign, no unnecessary zeros."""
    if type(weight) is str and len(weight) < 10 and weight.isascii() and weight.isdigit() and weight[0] != "0":
        limits.check("weight_digits", len(weight.rstrip("0")))
        return weight
    return format_weight(*split_weight(weight, limits))


def format_weight(units: int, places: int) -> str:
    if not places:
        return str(units)
    digits = str(abs(units)).rjust(places + 1, "0")
    text = f"{digits[:-places]}.{digits[-places:]}".rstrip("0").rstrip(".")
    return f"-{text}" if units < 0 else text


def decimal_text(number: int | Decimal | None) -> str | None:
    """A total as JSON carries it: a decimal string without an exponent."""
    if number is None:
        return None
    return str(number) if isinstance(number, int) else format(number, "f")


def scale_weights(weights: Sequence[Any]) -> tuple[Sequence[int], int]:
    """All weights as integers scaled by one power of ten, and the exponent of that power."""
    scaled: tuple[Sequence[int], int] | None = kernel.native and kernel.native.scale_weights(weights)
    if scaled:
        return scaled
    if set(map(type, weights)) <= {int}:
        if weights:
            largest = max(weights, key=abs)
            _split_at(weights.index(largest), largest)
        return weights, 0
    units, places = _split_all(weights)
    max_places = max(places)
    factors = {count: 10 ** (max_places - count) for count in set(places)}
    for position, count in enumerate(places):
        units[position] *= factors[count]
    return units, max_places


def _split_all(weights: Sequence[Any]) -> tuple[list[int], list[int]]:
    units: list[int] = []
    places: list[int] = []
    for weight in weights:
        # Most weights print without an exponent and are far within the limits, so they can skip `split_weight`.
        if (type(weight) is float and (1e-4 <= abs(weight) < 1e16 or weight == 0)) or (
            type(weight) is str and _SHORT_AND_PLAIN.fullmatch(weight)
        ):
            whole, _, fraction = str(weight).partition(".")
            fraction = fraction.rstrip("0")
            value, count = int(whole + fraction), len(fraction)
        else:
            value, count = _split_at(len(units), weight)
        units.append(value)
        places.append(count)
    return units, places


def _split_at(position: int, weight: object) -> tuple[int, int]:
    try:
        return split_weight(weight)
    except InputError as error:
        raise error.at(f"Edge {position}") from None


def _to_text(weight: object) -> str:
    if isinstance(weight, str):
        return weight
    if isinstance(weight, bool) or not isinstance(weight, numbers.Real | Decimal):
        kind = "" if type(weight).__module__ == "builtins" else f" Its type is {type_name(weight)}."
        raise InputError(f"The weight {quoted(weight)} is not a number.{kind}")
    if isinstance(weight, numbers.Rational):
        return _rational_to_text(int(weight.numerator), int(weight.denominator))
    return str(weight)


def _rational_to_text(numerator: int, denominator: int) -> str:
    places = denominator.bit_length() - 1
    if math.gcd(10**places, denominator) != denominator:
        raise InputError(f"The weight {numerator}/{denominator} has no exact decimal form. Round it first.")
    # Decimal prints integers of any length, which str refuses.
    return f"{Decimal(numerator * 10**places // denominator)}e-{places}"
