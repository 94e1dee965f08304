"""A template with all three kinds of part, a student who drives the site over HTTP, and a real server."""

import contextlib
import math
import os
import re
import signal
import subprocess
import sys
import time
from dataclasses import dataclass

import httpx
import lxml.html
import pytest

PIPE = r"""
title: Flow in a small pipe
tags: [pipe-flow]
text: Water flows at {{ Q }} in a pipe of {{ D }} bore. Take $\nu$ = {{ nu }}.
figure:
  alt: A straight pipe.
  draw:
    - pipe: {path: [[0, 0], [13, 0]], label: "$D$ = {{ D }}"}
given:
  Q: {from: 2, to: 10, step: 0.01, unit: L/s}
  D: 50 mm
  nu: 1e-6 m^2/s
equations:
  area: {law: A = pi * D^2 / 4, say: Begin with the cross-section.}
  flow: {law: Q = V * A, say: Continuity gives the velocity.}
  reynolds: {law: Re = V * D / nu, say: Compare inertia with viscosity.}
ask:
  V: {unit: m/s, prompt: Find the mean velocity., points: 2, say: That is a brisk walk.}
  regime:
    prompt: Name the regime.
    choices: {laminar: Re < 2300, turbulent: Re >= 2300}
  wetted: {prompt: Write the wetted perimeter., formula: pi * D}
mistakes:
  - replace: {area: A = pi * D^2}
    say: The bore is a diameter, not a radius.
    credit: 0.5
"""
SOLUTION_WORDS = ["cross-section", "Continuity", "brisk walk", "inertia", "Answer:"]


def velocity(text):
    """The key to part (a), worked out here from the statement."""
    flow = float(re.search(r"flows at ([\d.]+)", text)[1])
    return flow / 1000 / (math.pi * 0.05**2 / 4)


def right_answers(text):
    return {"1a": f"{velocity(text):.4f} m/s", "1b": "turbulent", "1c": "D pi"}


def missing(what):
    """A test that needs what is not installed is skipped, except in CI."""
    if os.environ.get("CI", "").lower() in ("true", "1"):
        pytest.fail(f"{what}, and CI must run this test")
    pytest.skip(what)


def words(response, id="main"):
    return " ".join(lxml.html.fromstring(response.text).get_element_by_id(id).text_content().split())


class Student:
    """One browser without JavaScript. `client` must follow redirects."""

    def __init__(self, client):
        self.client = client
        self.csrf = re.search(r'name="csrf" value="(\w+)"', client.get("/").text)[1]

    def post(self, path, **fields):
        return self.client.post(path, data={"csrf": self.csrf, **fields})

    def start(self, template="pipe"):
        page = self.post("/attempts", template=template)
        assert page.status_code == 200, page.text
        self.path, self.text = page.url.path, words(page)
        return page

    def submit(self, answers, **fields):
        return self.post(self.path, **answers, **fields)


@dataclass
class Server:
    url: str
    process: subprocess.Popen

    def kill(self):
        """As a power cut would: the server and its workers get no chance to finish anything."""
        with contextlib.suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()


@contextlib.contextmanager
def serving(log, *arguments, env=None):
    """`quizgen serve` on a free port, with its messages in the file `log`."""
    command = [sys.executable, "-m", "quizgen", "serve", "--port", "0", *map(str, arguments)]
    with log.open("w") as stream:
        server = Server("", subprocess.Popen(command, stderr=stream, env=env, start_new_session=True))
    try:
        deadline = time.monotonic() + 120
        while not server.url:
            assert server.process.poll() is None, log.read_text()
            assert time.monotonic() < deadline, log.read_text()
            time.sleep(0.05)
            if found := re.search(r" at (http://\S+)\s", log.read_text()):
                with contextlib.suppress(httpx.TransportError):
                    httpx.get(f"{found[1]}/healthz", trust_env=False).raise_for_status()
                    server.url = found[1]
        yield server
    finally:
        server.kill()
