"""Users' text stays text in the pages, and a paper's README keeps its equations and links."""

import json
from html.parser import HTMLParser
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from patchselect.papers.catalogue import papers
from patchselect.report.media import Linked
from patchselect.report.pages import Pages
from patchselect.report.rendering import prose_as_html

AWKWARD = '<b>x</b> *a* _b_ a_b `c` [d](e) | $x_$ \\* &amp;~~f~~ "g"\n\n# Étang'


class Parsed(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(str(page))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_data(self, data):
        self.text += data


@pytest.mark.parametrize("page", ["report", "gallery", "article", "summary"])
def test_awkward_text_adds_no_element_and_is_shown_as_it_was_written(built, page):
    def parsed(text):
        audit = json.loads((built.path / "results/audit/milchtaich/audit.json").read_text())
        about = papers()["milchtaich"].describe() | {"short": text, "title": f"{text}!"}
        for row in [about, *about["parts"], *audit["claims"], *audit["conclusions"]]:
            for key in {"citation", "caption", "claim", "note", "place", "conclusion"} & set(row):
                row[key] = text
        pages = Pages({"milchtaich": about}, [audit], built.path / "figures")
        path = built.path / "figures/milchtaich/README.md"
        if page == "report":
            return Parsed(pages.report(path, [], {}))
        return Parsed(MarkdownIt("gfm-like", {"linkify": False}).render(getattr(pages, page)(path)))

    plain, awkward = parsed("PLAIN"), parsed(AWKWARD)
    assert awkward.tags == plain.tags
    assert awkward.text.count(AWKWARD) == plain.text.count("PLAIN") > 0


def test_a_readme_keeps_its_equations_but_runs_and_fetches_nothing():
    readme = r"<script>x</script> [a](b.md) ![c](d.png) $\frac{1}{2} < \text{<i>}$ and $x_1_2$"
    parsed = Parsed(prose_as_html(readme))
    assert "mfrac" in parsed.tags and not {"script", "a", "img", "i"} & set(parsed.tags)
    assert "<script>x</script> a c" in parsed.text and "x_1_2" in parsed.text


def test_a_readmes_links_lead_to_the_same_places_from_its_article():
    article = Linked(Path("figures/lee/README.md"), Path("figures"))
    readme = "[a](fig1/plot.py) [b](../../docs/audit.md#pages) [c](#model) [d](https://example.org)"
    assert article.prose(readme, "papers/lee/README.md") == (
        "[a](../../papers/lee/fig1/plot.py) [b](../../docs/audit.md#pages) "
        "[c](../../papers/lee/README.md#model) [d](https://example.org)"
    )
