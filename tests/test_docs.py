"""The README and the docs link to files that exist, and their commands on the example library run."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_page(page, tmp_path):
    text = page.read_text("utf-8")
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", text, flags=re.DOTALL)
    links = re.findall(r"\]\((?!https?:)([^)#]+)", prose)
    assert [link for link in links if not (page.parent / link).exists()] == []

    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    (tmp_path / "bridge").symlink_to(ROOT / "bridge")
    for arguments in re.findall(r"^(?:bibbridge|scripts/run) (.*)", text.replace("\\\n", " "), re.MULTILINE):
        command = [sys.executable, "-m", "bridge", *shlex.split(arguments, comments=True)]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode == 0, f"{arguments}\n{done.stderr}"
