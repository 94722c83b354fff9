from scripts.robustness import outputs


def trial(claim, section, verdict):
    return {
        "id": claim,
        "parameter": f"schmidt.{section}.seed",
        "value": 1,
        "usual": "reproduced",
        "verdict": verdict,
        "measured": "",
        "unlisted": False,
    }


def test_a_claim_that_reads_two_seeded_simulations_counts_once():
    trials = [
        trial("schmidt.eq5", "fig3", "not reproduced"),
        trial("schmidt.eq5", "fig5", "not reproduced"),
        trial("schmidt.ghost", "fig3", "reproduced"),
    ]
    _, _, page = outputs(trials)
    assert "1 of 2 verdicts changed with at least one seed" in " ".join(page.split())
