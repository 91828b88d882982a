from tests.toolkit.conftest import pytest_pyfunc_call, warnings

__all__ = ["pytest_pyfunc_call", "warnings"]
