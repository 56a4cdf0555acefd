"""Writes templates/locale/geomgen.pot, the list of messages that a translation starts from."""

import sys
from pathlib import Path

sys.path.append(str(Path(__file__).parents[1]))

from tests.support.catalogue import TEMPLATE, template_bytes

TEMPLATE.parent.mkdir(exist_ok=True)
TEMPLATE.write_bytes(template_bytes())
