# Short names to ask for: `schmidt`, `schmidt_fig3`, `audit` and `audit_schmidt`.

TARGETS = {"audit": list(rules.report.output)}
for paper in PAPERS:
    TARGETS[paper] = figure_files(PLAN.figures(paper))
    TARGETS[f"audit_{paper}"] = expand(rules.paper_report.output, paper=paper)
    for pair in PLAN.figures(paper):
        TARGETS["_".join(pair)] = figure_files([pair])

for target, files in TARGETS.items():

    rule:
        name:
            target
        input:
            files,


rule unknown_target:
    """Turn a misspelt target into a suggestion."""
    input:
        lambda wildcards: stop(
            f"no target {wildcards.word!r}; {suggest(wildcards.word, ['robustness', *TARGETS])}"
        ),
    output:
        r"{word,\w+}",
    log:
        "results/logs/{word}.log",
