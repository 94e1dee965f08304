import os
import subprocess
import sys

import pytest

TEMPLATE = """
text: The pressure is {{ p_0 }}, and falls by {{ Delta_p }}.
given: {p_0: 3 kPa, Delta_p: 30.02 kPa}
equations: [p_s = p_0 - Delta_p]
ask: {p_s: {unit: kPa}}
"""


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_redirected_output_keeps_its_signs(encoding, tmp_path):
    (tmp_path / "p.yaml").write_text(TEMPLATE)
    command = [sys.executable, "-m", "quizgen", "solve", tmp_path / "p.yaml"]
    done = subprocess.run(
        command, env={**os.environ, "PYTHONIOENCODING": encoding}, capture_output=True, check=True
    )
    assert "-27.02 kPa" in " ".join(done.stdout.decode(encoding).split())
    assert b"?" not in done.stdout
