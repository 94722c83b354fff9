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


rule unknown_target:
    """Never runs. It keeps a name that earlier releases had, for profiles that mention it."""
    output:
        "results/.never/unknown/target",
    log:
        "results/logs/never/unknown_target.log",
