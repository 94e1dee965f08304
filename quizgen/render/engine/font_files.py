"""Where our own fonts are."""

from importlib.resources import files
from pathlib import Path

FONTS = Path(__file__).parent.parent / "fonts"
MATHS_FONT = Path(str(files("ziamath") / "fonts" / "STIXTwoMath-Regular.ttf"))
