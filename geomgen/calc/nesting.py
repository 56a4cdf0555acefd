"""Errors from an element whose keys stand in a table of a larger job."""

from collections.abc import Iterator
from contextlib import contextmanager

from geomgen.errors import InputError
from geomgen.inputs.keys import keys_of
from geomgen.inputs.spec import Table


@contextmanager
def nested(name: str, keys: Table) -> Iterator[None]:
    """Put the table's name before the key of any error that blames one of its keys."""
    try:
        yield
    except InputError as error:
        if error.key not in keys_of(type(keys)):
            raise
        message = f"{name}.{error.message}" if error.message.startswith(f"{error.key} ") else error.message
        raise InputError(message, f"{name}.{error.key}") from None
