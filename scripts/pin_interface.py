"""Adds to tests/interface.txt what the docs show now. It takes no line away: what was released must keep working."""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1]))

from tests.support.interface import PINNED, documented, interface

known = set(PINNED.read_text("utf-8").splitlines()) if PINNED.exists() else set()
PINNED.write_text("\n".join(sorted(known | documented(interface()))) + "\n", "utf-8")
