REPORT_OPTIONS = (
    "--audits {input.audits:q} --images {input.images:q} --summaries {input.summaries:q} "
    "--comparisons {input.comparisons:q} "
    "--claims {output.claims:q} --coverage {output.coverage:q} --page {output.page:q}"
)


rule judge:
    """Judge one paper's claims against its simulations."""
    input:
        planned(
            lambda wildcards: PLAN.judge(wildcards.paper),
            forced_by=lambda wildcards: ["audit", f"audit_{wildcards.paper}"],
        ),
        runs=paper_runs,
    output:
        audit="results/audit/{paper}/audit.json",
    log:
        "results/logs/audit/{paper}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=STEERING.spec("judge/{paper}"),
    shell:
        command("judge", "--runs {input.runs:q} --audit {output.audit:q}")


rule report:
    """Gather every verdict into the table, the page and the gallery."""
    input:
        planned(lambda wildcards: PLAN.report()),
        audits=expand("results/audit/{paper}/audit.json", paper=papers()),
        images=figure_files(figures()),
        summaries=summary_files(figures()),
        comparisons=lambda wildcards: comparison_files(),
    output:
        claims=report("results/audit/claims.csv", caption="../report/claims.rst", category="audit"),
        coverage="results/audit/coverage.csv",
        page="results/audit/report.html",
        gallery="figures/README.md",
    log:
        "results/logs/report.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=STEERING.spec("report"),
    shell:
        command("report", REPORT_OPTIONS, "--gallery {output.gallery:q}")


rule paper_report:
    """The same table and page for one paper."""
    input:
        planned(lambda wildcards: PLAN.report(wildcards.paper)),
        audits=rules.judge.output.audit,
        images=lambda wildcards: figure_files(figures(wildcards.paper)),
        summaries=lambda wildcards: summary_files(figures(wildcards.paper)),
        comparisons=lambda wildcards: comparison_files(wildcards.paper),
    output:
        claims="results/audit/{paper}/claims.csv",
        coverage="results/audit/{paper}/coverage.csv",
        page="results/audit/{paper}/report.html",
    log:
        "results/logs/report/{paper}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=STEERING.spec("report/{paper}"),
    shell:
        command("report", REPORT_OPTIONS)


rule project_files:
    """Update the generated parts of tracked files, which Snakemake would delete if they were outputs."""
    input:
        planned(lambda wildcards: PLAN.project_files()),
        audits=rules.report.input.audits,
        series=figure_files(figures(), "results/.series/{}/{}.json"),
        page=rules.report.output.page,
    output:
        marker="results/.project_files",
    log:
        "results/logs/project_files.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=STEERING.spec("project_files"),
    shell:
        command(
            "project_files",
            "--audits {input.audits:q} --series {input.series:q}",
            "--marker {output.marker:q}",
        )
