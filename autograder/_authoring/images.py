"""Put a notebook's images inside it, since an LMS hands out one file.

They go in as data addresses, not attachments, and SVG becomes PNG: notebook front ends differ in
which of the other forms they show.
"""

import base64
import html
import mimetypes
import re
from collections.abc import Mapping
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path
from urllib.parse import unquote

from autograder._errors import UserError

_IMAGE = re.compile(r"!\[([^\]]*)\]\((?![a-z]+:)([^)\s]+)\)")
_ZOOM = 2
_WIDTH_IN_PNG = slice(16, 20)


def embed_images(markdown: str, folder: Path, drawn: Mapping[str, str]) -> str:
    """Replace each Markdown image by the image itself: one of those ``drawn``, or a file."""

    def embedded(found: re.Match[str]) -> str:
        path = folder / unquote(found[2])
        kind = mimetypes.guess_type(path)[0] or ""
        if not ((found[2] in drawn or path.is_file()) and kind.startswith("image/")):
            raise UserError(f"The notebook shows {found[2]}, but {path} is not an image file.")
        data, size = drawn[found[2]].encode() if found[2] in drawn else path.read_bytes(), ""
        if kind == "image/svg+xml":
            try:
                data, kind = _png(data), "image/png"
            except ValueError as error:
                raise UserError(f"{path} cannot be drawn: {error}") from error
            size = f' width="{int.from_bytes(data[_WIDTH_IN_PNG]) // _ZOOM}"'
        about = html.escape(" ".join(found[1].split()))
        return (
            f'<img alt="{about}"{size} src="data:{kind};base64,{base64.b64encode(data).decode()}">'
        )

    return _IMAGE.sub(embedded, markdown)


@lru_cache(maxsize=64)
def _png(svg: bytes) -> bytes:
    import resvg_py

    # resvg knows no CSS variables, so each gives way to its fallback.
    text = re.sub(r"var\(--[\w-]+,\s*([^()]+)\)", r"\1", svg.decode("utf-8-sig"))
    # Matplotlib's font keeps the labels on a machine that has no fonts of its own.
    matplotlib = find_spec("matplotlib")
    fonts = Path(str(matplotlib and matplotlib.origin)).parent / "mpl-data" / "fonts" / "ttf"
    return bytes(
        resvg_py.svg_to_bytes(
            svg_string=text,
            zoom=_ZOOM,
            background="#ffffff",
            font_files=[str(path) for path in sorted(fonts.glob("DejaVuSans*.ttf"))],
            font_family="DejaVu Sans",
            sans_serif_family="DejaVu Sans",
        )
    )
