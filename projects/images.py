"""Take a PNG or JPEG from a user."""

import io
import warnings

from PIL import Image, ImageOps

MOST_BYTES = 10_000_000
MOST_PIXELS = 50_000_000


def clean_image(content: bytes, longest: int, most_bytes: int = MOST_BYTES) -> tuple[bytes, str]:
    """The image drawn afresh, upright, without its metadata and at most `longest` pixels, and its extension.

    Raises ValueError with a message for the field.
    """
    if len(content) > most_bytes:
        raise ValueError(f"This file is over {most_bytes // 10**6} MB.")
    try:
        with (
            warnings.catch_warnings(action="ignore"),
            Image.open(io.BytesIO(content), formats=["PNG", "JPEG"]) as file,
        ):
            if file.width * file.height > MOST_PIXELS:
                raise Image.DecompressionBombError
            photo = file.format != "PNG"
            image = ImageOps.exif_transpose(file).convert("RGB" if photo else "RGBA")
    except Image.DecompressionBombError as error:
        raise ValueError(f"This image has over {MOST_PIXELS // 10**6} million pixels.") from error
    except (OSError, SyntaxError, ValueError) as error:
        raise ValueError("This is not a PNG or JPEG image, or it is damaged.") from error
    image.thumbnail((longest, longest))
    image.info.clear()
    output = io.BytesIO()
    image.save(output, "JPEG" if photo else "PNG", quality=88)
    return output.getvalue(), "jpg" if photo else "png"
