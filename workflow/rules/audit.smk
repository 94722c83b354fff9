step = Step("judge", "{paper}", is_forced=is_audit_forced)


rule judge:
    """Judge one paper's claims against its simulations."""
    input:
        runs=paper_runs,
        stamps=step.stamps,
    output:
        audit="results/audit/{paper}/audit.json",
        receipt=step.receipt,
    log:
        "results/logs/audit/{paper}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=step.describe,
        figures=lambda wildcards: list(papers()[wildcards.paper].figures),
        code=lambda wildcards: code_hash("scripts/judge.py", *claim_sources(wildcards.paper)),
        libraries=versions(*TABULATING),
    shell:
        python("scripts/judge.py")


step = Step("report")


rule report:
    """Gather every verdict into the tables, the report, the gallery and the articles."""
    input:
        audits=expand("results/audit/{paper}/audit.json", paper=papers()),
        images=figure_files(figures()),
        data=data_files(figures()),
        comparisons=lambda wildcards: comparison_files(),
        stamps=step.stamps,
    output:
        claims=report("results/audit/claims.csv", caption="../report/claims.rst", category="audit"),
        conclusions="results/audit/conclusions.csv",
        coverage="results/audit/coverage.csv",
        page="results/audit/report.html",
        gallery="figures/README.md",
        claim_pages=expand("figures/{paper}/README.md", paper=papers()),
        receipt=step.receipt,
    log:
        step.log,
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=step.describe,
        papers=lambda wildcards: describe_papers(*papers()),
        figures=lambda wildcards: str(PREFIX / "figures"),
        record=file_hash(OUTCOMES),
        compared=lambda wildcards: comparison_files(),
        code=lambda wildcards: code_hash("scripts/report.py", *parameter_sources(*papers())),
        libraries=versions(*COMPUTING, *TABULATING, *DRAWING),
        tools=versions("patchselect", "snakemake", "sympy"),
    shell:
        python("scripts/report.py")


step = Step("paper_report", "{paper}")


rule paper_report:
    """The same tables for one paper, and its article as a page that can be printed."""
    input:
        audits=[rules.judge.output.audit],
        images=lambda wildcards: figure_files(figures(wildcards.paper)),
        data=lambda wildcards: data_files(figures(wildcards.paper)),
        comparisons=lambda wildcards: comparison_files(wildcards.paper),
        stamps=step.stamps,
    output:
        claims="results/audit/{paper}/claims.csv",
        conclusions="results/audit/{paper}/conclusions.csv",
        coverage="results/audit/{paper}/coverage.csv",
        page="results/audit/{paper}/report.html",
        receipt=step.receipt,
    log:
        "results/logs/report/{paper}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=step.describe,
        papers=lambda wildcards: describe_papers(wildcards.paper),
        figures=lambda wildcards: str(PREFIX / "figures"),
        record=file_hash(OUTCOMES),
        compared=lambda wildcards: comparison_files(wildcards.paper),
        code=lambda wildcards: code_hash("scripts/report.py", *parameter_sources(wildcards.paper)),
        libraries=versions(*COMPUTING, *TABULATING, *DRAWING),
        tools=versions("patchselect", "snakemake", "sympy"),
    shell:
        python("scripts/report.py")


step = Step("match_record")


rule match_record:
    """Compare each figure's source data with those recorded with this version."""
    input:
        data=data_files(figures()),
        stamps=step.stamps,
    output:
        table="results/audit/recorded.csv",
        receipt=step.receipt,
    log:
        step.log,
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=step.describe,
        edited=edited_figures,
        record=lambda wildcards: {
            each.target: file_hash(recorded_file(each.paper, each.name)) for each in figures()
        },
        code=lambda wildcards: code_hash("scripts/match_record.py"),
    shell:
        python("scripts/match_record.py")


step = Step("project_files")


rule project_files:
    """Update generated parts of tracked files. Snakemake would delete them if they were outputs."""
    input:
        audits=rules.report.input.audits,
        series=figure_files(figures(), "results/.series/{}/{}.json"),
        images=rules.report.input.images,
        page=rules.report.output.page,
        stamps=step.stamps,
    output:
        marker="results/.project_files",
        receipt=step.receipt,
    log:
        step.log,
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=step.describe,
        papers=lambda wildcards: describe_papers(*papers()),
        code=lambda wildcards: code_hash("scripts/project_files.py"),
    shell:
        python("scripts/project_files.py")
