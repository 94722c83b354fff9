# Short target names, such as `schmidt`, `schmidt_fig3`, `audit` and `audit_schmidt`.

TARGETS = {"audit": ["results/audit/report.html", "results/audit/recorded.csv"]}
for paper in papers():
    TARGETS[paper] = figure_files(figures(paper))
    TARGETS[f"audit_{paper}"] = [f"results/audit/{paper}/report.html"]
    for figure in figures(paper):
        TARGETS[figure.target] = figure_files([figure])

for target, files in TARGETS.items():

    rule:
        name:
            target
        input:
            files,


if not IS_IMPORTED:  # this rule would also match the importing workflow's files

    rule unknown_target:
        """Turn a misspelt target into a suggestion."""
        input:
            refuse_target,
        output:
            r"{word,\w+}",
        log:
            "results/logs/{word}.log",
