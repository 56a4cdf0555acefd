"""The one moment that a build stamps into its files."""

import os
from datetime import UTC, datetime

from geomgen.errors import InputError, shown


def now() -> datetime:
    """`SOURCE_DATE_EPOCH` if it is set, so that the same job gives the same bytes."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if not epoch:
        return datetime.now().astimezone().replace(microsecond=0)
    try:
        return datetime.fromtimestamp(int(epoch), UTC)
    except (ValueError, OverflowError, OSError):
        cause = "SOURCE_DATE_EPOCH = {value} is not a date. Give whole seconds since 1970."
        raise InputError(cause, value=shown(epoch)) from None
