"""A link as a QR code."""

from ..errors import InputError, LimitError

# What the largest QR code holds. static/js/features/sharing/shared-link.js has the same number.
MAX_BYTES = 2953
# Choosing the best mask takes most of the time. A longer link is compressed data, for which all masks are as good.
_MAX_BYTES_TO_CHOOSE_MASK = 100
_WANTED_PIXELS = 160


def qr_code_svg(link: bytes) -> bytes:
    """Black on white, with the margin that scanners need. Each square is a whole number of pixels."""
    # Imported here because it is slow to load, and most processes never need it.
    import segno

    if not link:
        raise InputError("The body is empty. It must be the link to put in the QR code.")
    if len(link) > MAX_BYTES:
        raise LimitError(f"A QR code holds at most {MAX_BYTES:,} bytes, and this link has {len(link):,}.")
    code = segno.make_qr(link, error="L", mode="byte", mask=None if len(link) <= _MAX_BYTES_TO_CHOOSE_MASK else 2)
    scale = max(2, _WANTED_PIXELS // code.symbol_size()[0])
    drawing = code.svg_inline(scale=scale, dark="#000", light="#fff", omitsize=True, svgclass=None, lineclass=None)
    side = code.symbol_size(scale)[0]
    # Without crispEdges, pale lines appear between the rows when the picture is enlarged.
    start = f'<svg xmlns="http://www.w3.org/2000/svg" width="{side}" height="{side}" shape-rendering="crispEdges"'
    return (start + drawing.removeprefix("<svg")).encode()
