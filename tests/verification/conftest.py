import pytest

from tests.verification import closed_forms


@pytest.fixture(scope="session")
def beam():
    return closed_forms.solution()


@pytest.fixture
def csv(tmp_path):
    """Write a table, with a space for each line end if it is given on one line."""

    def csv(text, name="theirs.csv"):
        file = tmp_path / name
        file.write_text(text if "\n" in text else text.replace(" ", "\n"), encoding="utf-8")
        return file

    return csv
