"""Whether text that was read as Windows-1252 is unlikely, and which other legacy encodings would give likelier text.

Detectors are often wrong on small files, so nothing is decided here. The user is shown a name in each encoding.
"""

import codecs
import re
import unicodedata

_LETTER = "A-Za-zÀ-ÖØ-öø-ÿŠšŽžŒœ"
_ODD_SIGN = "\x80-\x9f¡-©«¬®¯±-³¶¸¹¼-¿×÷ƒ‚„†‡ˆ‰‹›˜™•"
# Windows-1252 shows some central European letters as western ones, in places where western spelling rarely has them.
_MISPLACED = rf"""(?<=è) [aeoáéí]                        # č: Èeský
                | (?<=ø) [áéí] | (?<=[áéíì]ø)            # ř: Pøíbram
                | (?<=[bdmnptv]ì) [{_LETTER}]            # ě: Budìjovice
                | (?<=[aeo]ò|iæ) (?![{_LETTER}])         # ň and ć: Plzeò, Petroviæ
                | (?<=[aeiouy]ñ) (?![aeiouyà-ü])         # ń: Gdañsk
                """
# Each alternative starts at a character outside ASCII, so that the search passes quickly over the rest.
_UNLIKELY = re.compile(
    rf"""[^\x00-\x7f] (?: (?<=[\x80-\x9fðþýÐÞÝŸ])                            # a control or a rare letter
                        | (?<=[^\xa0]) [^\x00-\x7f\xa0]{{2}}                 # three in a row
                        | (?<![A-Za-z].) (?<=[{_LETTER}]) [^\x00-\x7f\xa0] (?![A-Za-z])  # a word of two
                        | (?<=[a-z][À-ÞŠŽŒ])                                 # a capital inside a word
                        | (?<=[{_ODD_SIGN}]) (?<![«„‚‹¡¿]) [{_LETTER}]       # a sign before a letter
                        | (?<=[^\x00-\x7f][{_ODD_SIGN}]) | (?<=[a-z][‚„¤-¨ˆ±¶¹¿])  # a sign after a letter
                        | (?i: {_MISPLACED} )
                        )""",
    re.VERBOSE,
)
_CELL_GAP = re.compile(r"""[\n\r\t,;|"<>=]""")
_WORD = re.compile(r"""[^\x00-\x40\[-`{-\x7f]+""")
_SAMPLE_BYTES = 4000
_MAX_SHOWN = 4
_MIN_SCORE = 0.8

# Most widely used first. A double-byte encoding has the range of first bytes that its common characters have.
_ENCODINGS: dict[str, range | None] = {
    "gb18030": range(0xB0, 0xD8),
    "cp1251": None,
    "cp1250": None,
    "cp932": range(0x81, 0x99),
    "cp949": range(0xB0, 0xC9),
    "big5": range(0xA4, 0xC7),
    "cp1254": None,
    "mac-roman": None,
    "cp850": None,
    "cp1253": None,
    "cp1256": None,
    "cp1255": None,
    "cp1257": None,
    "iso-8859-2": None,
    "cp874": None,
    "koi8-r": None,
    "cp866": None,
}


def unlikely_offset(text: str) -> int | None:
    """Where this text first looks unlike any western European language."""
    match = _UNLIKELY.search(text)
    return match.start() if match else None


def spellings(data: bytes, offset: int, taken: str) -> dict[str, str]:
    """The name at this offset, as `taken` spells it and then as each likely encoding does, most likely first."""
    start = max(data.rfind(b"\n", 0, offset), data.rfind(b"\r", 0, offset)) + 1
    start = max(start, *(data.rfind(gap, start, offset) + 1 for gap in (b",", b";", b"\t", b'"', b">")))
    sample = data[start : start + _SAMPLE_BYTES]
    texts = {encoding: text for encoding in _ENCODINGS if (text := _decoded(sample, encoding))}
    scores = {encoding: _score(text, encoding) for encoding, text in texts.items()}
    names = {taken: _first_name(sample.decode(taken))}
    for encoding in sorted(scores, key=lambda encoding: -scores[encoding]):
        is_wanted = len(names) == 1 or (len(names) <= _MAX_SHOWN and scores[encoding] >= _MIN_SCORE)
        if is_wanted and (name := _first_name(texts[encoding])) not in names.values() and _decoded(data, encoding):
            names[encoding] = name
    return names


def _decoded(data: bytes, encoding: str) -> str | None:
    try:
        # A sample may end in the middle of a character.
        return codecs.getincrementaldecoder(encoding)().decode(data)
    except UnicodeDecodeError:
        return None


def _first_name(text: str) -> str:
    return next((cell.strip() for cell in _CELL_GAP.split(text) if not cell.isascii()), "")


def _score(text: str, encoding: str) -> float:
    """The share of the words outside ASCII that could be words of a language."""
    words = [word for word in _WORD.findall(text) if not word.isascii()]
    return sum(_is_word(word, encoding) for word in words) / max(len(words), 1)


def _is_word(word: str, encoding: str) -> bool:
    others = [letter for letter in word if not letter.isascii()]
    if common := _ENCODINGS[encoding]:
        is_in_latin_word = len(others) == 1 < len(word)
        return not is_in_latin_word and all(letter.encode(encoding, "replace")[0] in common for letter in others)
    if not all(unicodedata.category(letter)[0] in "LM" for letter in others):
        return False
    scripts = {unicodedata.name(letter, "").partition(" ")[0] for letter in word}
    is_all_accents = scripts == {"LATIN"} and len(others) == len(word) > 1
    return len(scripts) == 1 and not is_all_accents and word in (word.lower(), word.upper(), word.capitalize())
