rule judge:
    """Judge one paper's claims against its simulations."""
    input:
        spec="results/.specs/audit/{paper}.json",
        runs=lambda wildcards: paper_runs(wildcards.paper),
    output:
        "results/audit/{paper}/audit.json",
    log:
        "results/logs/audit/{paper}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    shell:
        command(ROOT, "audit", "{output:q} {input:q}")


rule report:
    """Gather every verdict into the table, the page and the gallery."""
    input:
        spec="results/.specs/report.json",
        audits=expand(rules.judge.output, paper=PAPERS),
        figures=figure_files(PLAN.figures()),
    output:
        claims=report("results/audit/claims.csv", caption="../report/claims.rst", category="audit"),
        page="results/audit/report.html",
        gallery="figures/README.md",
    log:
        "results/logs/report.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    message:
        "Writing {output}"
    shell:
        command(ROOT, "report", "{output:q} {input.audits:q}")


rule paper_report:
    """The same table and page for one paper."""
    input:
        spec="results/.specs/report.json",
        audit=rules.judge.output,
        figures=lambda wildcards: figure_files(PLAN.figures(wildcards.paper)),
    output:
        claims="results/audit/{paper}/claims.csv",
        page="results/audit/{paper}/report.html",
    log:
        "results/logs/report/{paper}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    shell:
        command(ROOT, "report", "{output:q} '' {input.audit:q}")
