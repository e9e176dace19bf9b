from pathlib import Path

import pytest
from hypothesis import settings

from chipsheet.vocabulary import Vocabulary

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("seeded")

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(scope="session")
def shared():
    """The folder of vendor datasheets, labels and scorers beside the checkout."""
    if not (SHARED / "datasheets").is_dir():
        pytest.skip("the vendor datasheets in ../shared are absent")
    return SHARED


@pytest.fixture(scope="session")
def vocabulary():
    return Vocabulary()
