import pytest

from bridge.model.messages import Report
from bridge.readers import Source, read_library


@pytest.fixture
def read_file():
    """Return a file's items by key, and the messages as text."""

    def read_file(name, data, **arguments):
        report = Report()
        library = read_library([Source(name, data)], report, **arguments)
        return library.items, [str(message) for message in report.messages]

    return read_file
