"""Embed each font once.

Every part brings its own subset of each font. WeasyPrint's subsets keep the glyphs' numbers, so one file that
holds the glyphs of them all can stand in for each.
"""

import io
from collections import defaultdict

import pikepdf
from fontTools.ttLib import TTFont  # type: ignore[import-untyped]


def share_fonts(pdf: pikepdf.Pdf) -> None:
    descriptors = defaultdict(list)
    for item in pdf.objects:
        if (
            isinstance(item, pikepdf.Dictionary)
            and "/FontFile2" in item
            and "+STIX-Two" in str(item.FontName)
        ):
            descriptors[str(item.FontName)].append(item)
    for namesakes in descriptors.values():
        content = _union({descriptor.FontFile2.read_bytes() for descriptor in namesakes})
        shared = pdf.make_stream(content, Length1=len(content))
        for descriptor in namesakes:
            descriptor.FontFile2 = shared


def _union(subsets: set[bytes]) -> bytes:
    fonts = [
        TTFont(io.BytesIO(subset), recalcBBoxes=False, recalcTimestamp=False) for subset in sorted(subsets)
    ]
    for font in fonts:
        font.setGlyphOrder([f"glyph{number}" for number in range(font["maxp"].numGlyphs)])
    fonts.sort(key=lambda font: font["maxp"].numGlyphs)
    union = fonts.pop()
    while fonts:
        font = fonts.pop()
        for name, glyph in font["glyf"].glyphs.items():
            if getattr(glyph, "data", b""):
                union["glyf"].glyphs[name] = glyph
            if font["hmtx"][name] != (0, 0):
                union["hmtx"][name] = font["hmtx"][name]
        for limit in ("maxPoints", "maxContours", "maxCompositePoints", "maxCompositeContours"):
            setattr(union["maxp"], limit, max(getattr(each["maxp"], limit) for each in (union, font)))
    output = io.BytesIO()
    union.save(output)
    return output.getvalue()
