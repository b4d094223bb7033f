# The compiled version of weights.scale_weights: all weights as integers scaled by one power of ten.

from cpython.conversion cimport PyOS_double_to_string
from cpython.long cimport PyLong_AsLongLongAndOverflow
from cpython.mem cimport PyMem_Free
from cpython.unicode cimport PyUnicode_AsUTF8AndSize
from libc.math cimport fabs, frexp, isfinite, ldexp

cdef enum:
    MAX_DIGITS = 36
    MAX_QUICK_PLACES = 30  # 5**30 times 53 bits fits a `wide`.

cdef wide TENS[MAX_DIGITS + 1]
TENS[0] = 1
for _power in range(MAX_DIGITS):
    TENS[_power + 1] = 10 * TENS[_power]


cdef struct Decimal:
    # The number is units / 10**places. A negative `places` means that Python must handle it.
    wide units
    int places

cdef Decimal UNSUPPORTED = Decimal(0, -1)


cdef inline Decimal in_fewest_places(wide units, int places) noexcept nogil:
    cdef int64_t narrow = <int64_t>units
    if narrow == units:  # Dividing 128 bits takes ten times as long.
        while places > 0 and narrow % 10 == 0:
            narrow, places = narrow // 10, places - 1
        return Decimal(narrow, places)
    while places > 0 and units % 10 == 0:
        units, places = units // 10, places - 1
    return Decimal(units, places)


cdef Decimal from_text(const char *text, Py_ssize_t length) noexcept nogil:
    """Only for digits with at most a minus, a point and a short exponent."""
    cdef const char *end = text + length
    cdef bint is_negative = length > 0 and text[0] == b"-"
    cdef wide units = 0
    cdef int digits = 0, places = 0, exponent = 0, exponent_sign
    cdef bint has_point = False
    text += is_negative
    while text < end and text[0] != b"e":
        if text[0] == b"." and not has_point:
            has_point = True
        elif b"0" <= text[0] <= b"9" and digits < MAX_DIGITS:
            units, digits, places = 10 * units + (text[0] - c"0"), digits + 1, places + has_point
        else:
            return UNSUPPORTED
        text += 1
    if text < end:
        if end - text != 4 or text[1] not in b"+-" or not (b"0" <= text[2] <= b"9" and b"0" <= text[3] <= b"9"):
            return UNSUPPORTED
        exponent = 10 * (text[2] - c"0") + text[3] - c"0"
        places += exponent if text[1] == b"-" else -exponent
    if digits == 0 or digits - places > MAX_DIGITS or places > MAX_DIGITS:
        return UNSUPPORTED
    if places < 0:
        units, places = units * TENS[-places], 0
    return in_fewest_places(-units if is_negative else units, places)


cdef Decimal from_float(double number) except *:
    """The decimal that `repr` prints: of the shortest that round to this float, the nearest.

    The float is mantissa * 2**exponent, so rounding it to 15, 16 and 17 digits is exact in integers. `repr` itself,
    ten times as slow, is asked about the awkward ones: powers of two, halfway cases, and the very large or small.
    """
    if not isfinite(number):
        return UNSUPPORTED
    if fabs(number) < 1e15 and number == <int64_t>number:
        return Decimal(<int64_t>number, 0)
    cdef int exponent, places, cut
    cdef int64_t mantissa = <int64_t>(frexp(fabs(number), &exponent) * 9007199254740992.0)
    cdef wide five, exact, rounded, error
    # This gives 14 or 15 digits. No two decimals of 15 digits round to the same float.
    cdef int first = 14 - ((exponent * 78913) >> 18)
    for places in range(first, first + 4):
        cut = 53 - exponent - places
        if not (0 <= places <= MAX_QUICK_PLACES and 0 < cut < 120) or mantissa == (<int64_t>1) << 52:
            break
        five = TENS[places] >> places
        exact = mantissa * five
        rounded = (exact + ((<wide>1) << (cut - 1))) >> cut
        error = 2 * (exact - (rounded << cut))
        if error == -((<wide>1) << cut):
            break
        if -five < error < five:
            return in_fewest_places(-rounded if number < 0 else rounded, places)
    cdef char *text = PyOS_double_to_string(number, b"r", 0, 0, NULL)
    cdef Decimal printed = from_text(text, len(text))
    PyMem_Free(text)
    return printed


cdef Decimal from_object(weight) except *:
    cdef int overflow = 0
    cdef Py_ssize_t length = 0
    cdef const char *text
    if type(weight) is int:
        units = PyLong_AsLongLongAndOverflow(weight, &overflow)
        return UNSUPPORTED if overflow else Decimal(units, 0)
    if type(weight) is float:
        return from_float(weight)
    if type(weight) is str and (<str>weight).isascii():
        text = PyUnicode_AsUTF8AndSize(weight, &length)
        return from_text(text, length)
    return UNSUPPORTED


def scale_weights(weights):
    """For a list, an array("q"), or a buffer of doubles."""
    if isinstance(weights, array.array) and weights.typecode == "q":
        return weights, 0
    cdef Py_ssize_t at, count = len(weights)
    cdef list objects = weights if type(weights) is list else None
    cdef const double[::1] floats = weights if objects is None else None
    if count > MAX_ITEMS:
        return None
    if objects is not None and (whole := as_integers(objects)) is not None:
        return whole, 0
    cdef Wide units = Wide(count)
    cdef char *places = <char *>units.memory.take(count)
    cdef int most = 0, missing
    cdef Decimal decimal
    for at in range(count):
        check_signals(at)
        if objects is not None and at + AHEAD < count:
            prefetch_name(PyList_GET_ITEM(objects, at + AHEAD))
        decimal = from_float(floats[at]) if objects is None else from_object(objects[at])
        if decimal.places < 0:
            return None
        units.items[at], places[at], most = decimal.units, decimal.places, max(most, decimal.places)
    for at in range(count):
        missing = most - places[at]
        if not -TENS[MAX_DIGITS - missing] < units.items[at] < TENS[MAX_DIGITS - missing]:
            return None
        units.items[at] *= TENS[missing]
    return narrowed(units), most


cdef object as_integers(list weights):
    cdef int overflow = 0
    cdef array.array whole = table(LONGS, len(weights))
    for at in range(len(weights)):
        if type(weights[at]) is not int:
            return None
        whole.data.as_longlongs[at] = PyLong_AsLongLongAndOverflow(weights[at], &overflow)
        if overflow:
            return None
    return whole
