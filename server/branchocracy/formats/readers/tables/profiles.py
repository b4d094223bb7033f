"""Recognises tables of allele profiles. They look like matrices, but their numbers are names and not distances."""

import re
from collections import Counter

from ....errors import InputError
from ...cells.headings import heading_key
from ...cells.rows import Rows, spread

# What chewBBACA writes for a locus that it could not call, and what mlst and Pathogenwatch write for an allele.
_CODE = re.compile(r"INF-\*?[0-9]+|LNF|PLOT[35]|NIPH(?:EM)?|A[LS]M|LOTSC|PAMA|\w+\(~?[0-9]+\??\)|[0-9a-f]{32,64}")
_ALLELE = re.compile(r"\*?[0-9]{1,10}|-1?|\??")
_GENE = re.compile(r"[a-z]{3}[A-Z_]?[0-9]?|(?i:.*(?:locus|allele|mlst|\.fasta).*)")
_LOCUS_TAG = re.compile(r"([A-Za-z][\w-]*?)[0-9]{4,}")
_CORNERS = ("file", "st", "cgst")
_MIN_LOCI, _MIN_UNMARKED_LOCI = 4, 7


def refuse_allele_profiles(rows: Rows) -> None:
    if len(rows) < 2 or len(rows[0].cells) <= _MIN_LOCI:
        return
    (line, (corner, *loci)), body = rows[0], rows[1:].sample
    cells = [cell for at in spread(range(len(body)), 100) for cell in spread(body[at].cells[1:], 100)]
    codes = sum(bool(_CODE.fullmatch(cell)) for cell in cells)
    if 3 * (codes + sum(bool(_ALLELE.fullmatch(cell)) for cell in cells)) < 2 * len(cells):
        return
    tags = Counter(match[1] for locus in loci if (match := _LOCUS_TAG.fullmatch(locus)))
    named = sum(bool(_GENE.fullmatch(locus)) for locus in loci) + max(tags.values(), default=0)
    has_loci = bool(corner) and named >= max(_MIN_UNMARKED_LOCI - 1, len(loci) // 2) and len(loci) >= _MIN_UNMARKED_LOCI
    if (codes or has_loci or heading_key(corner) in _CORNERS) and set(loci).isdisjoint(body.column(0)):
        raise InputError(
            "This looks like a table of allele profiles. Its numbers identify alleles, and are not distances. "
            "Convert it to a matrix of distances with cgmlst-dists or with GrapeTree's “--method distance”, and open "
            "that matrix.",
            line,
        )
