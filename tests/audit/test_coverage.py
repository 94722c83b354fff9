"""Each paper's contents are accounted for, and each claim says what it rests on."""

import re

import pytest

from patchselect.papers.catalogue import papers
from patchselect.papers.claims import claims_of, contents_of

each_paper = pytest.mark.parametrize("paper", papers())


@each_paper
def test_each_item_is_evaluated_or_has_a_reason_but_not_both(paper):
    cited, contents = (
        {name for claim in claims_of(paper) for name in claim.cites},
        contents_of(paper),
    )
    assert len({item.name for item in contents}) == len(contents) > 0
    assert [item.name for item in contents if (item.name in cited) == bool(item.why_not)] == []


@each_paper
def test_a_parameter_that_a_claim_rests_on_is_our_choice(paper):
    for claim in claims_of(paper):
        for choice in claim.rests_on:
            if re.fullmatch(r"\w+\.\w+", choice):
                section, name = choice.split(".")
                declared = papers()[paper].sections[section].parameters.declared()
                assert section in claim.sections and declared[name].origin == "our choice", claim.id
