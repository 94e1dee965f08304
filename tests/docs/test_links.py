"""Every link in the docs leads somewhere, and every page can be reached from the README."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[2]


def links(page):
    text = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", page.read_text("utf-8"))
    for target, anchor in re.findall(r'(?:\]\(|src=")(?!https?:)([^)#"\s]*)#?([^)"\s]*)', text):
        yield (page.parent / target).resolve() if target else page, anchor


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_the_readme_leads_to_every_page_and_no_link_is_broken():
    reached = [ROOT / "README.md"]
    for page in reached:
        for target, anchor in links(page):
            assert target.exists(), f"{page} links to {target}"
            assert not anchor or anchor in anchors(target), f"{page} links to {target}#{anchor}"
            if target.suffix == ".md" and target not in reached:
                reached.append(target)
    assert set((ROOT / "docs").rglob("*.md")) <= set(reached)
