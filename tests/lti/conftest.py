from contextlib import closing

import pytest

from quizgen.lti.tool import Tool
from tests.lti.platform import Platform
from tests.lti.sample_tool import URLS, MemoryStore, sample_key


@pytest.fixture
def rules():
    return "moodle"


@pytest.fixture
def platform(rules):
    with Platform(rules) as platform:
        platform.install(URLS, sample_key().public_pem())
        yield platform


@pytest.fixture
def store(platform):
    return MemoryStore(platform.registration())


@pytest.fixture
def tool(store):
    with closing(Tool(sample_key(), URLS, store, allow_loopback=True)) as tool:
        yield tool
