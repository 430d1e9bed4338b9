"""The Python that runs in the reader's browser, where this package is called ``_page``."""

import json
from importlib import import_module


def handle(name: str, arguments: str) -> str:
    """Call ``module.function`` of this package, with JSON in and out."""
    module, function = name.split(".")
    call = getattr(import_module(f"{__name__}.{module}"), function)
    return json.dumps(call(**json.loads(arguments)))
