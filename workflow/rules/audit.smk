rule judge:
    """Judge one paper's claims against its simulations."""
    input:
        runs=paper_runs,
        stamp=stamp(
            "judge", lambda wildcards: STAGE_NAMES.is_forced(["audit", f"audit_{wildcards.paper}"])
        ),
    output:
        audit="results/audit/{paper}/audit.json",
        receipt="results/.receipts/judge/{paper}.json",
    log:
        "results/logs/audit/{paper}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        figures=lambda wildcards: list(papers()[wildcards.paper].figures),
        code=lambda wildcards: code_hash("scripts/judge.py", *claim_sources(wildcards.paper)),
        libraries=versions(*TABULATING),
        job=describe("judge"),
    shell:
        python("scripts/judge.py")


rule report:
    """Gather every verdict into the table, the page and the gallery."""
    input:
        audits=expand("results/audit/{paper}/audit.json", paper=papers()),
        images=figure_files(figures()),
        summaries=summary_files(figures()),
        data=data_files(figures()),
        comparisons=lambda wildcards: comparison_files(),
        stamp=stamp("report"),
    output:
        claims=report("results/audit/claims.csv", caption="../report/claims.rst", category="audit"),
        conclusions="results/audit/conclusions.csv",
        coverage="results/audit/coverage.csv",
        page="results/audit/report.html",
        gallery="figures/README.md",
        claim_pages=expand("figures/{paper}/README.md", paper=papers()),
        receipt="results/.receipts/report.json",
    log:
        "results/logs/report.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        papers=lambda wildcards: describe_papers(*papers()),
        compared=lambda wildcards: comparison_files(),
        code=lambda wildcards: code_hash("scripts/report.py", *parameter_sources(*papers())),
        libraries=versions(*COMPUTING, *TABULATING, *DRAWING),
        tools=versions("patchselect", "snakemake", "sympy"),
        job=describe("report"),
    shell:
        python("scripts/report.py")


rule paper_report:
    """The same table and page for one paper."""
    input:
        audits=[rules.judge.output.audit],
        images=lambda wildcards: figure_files(figures(wildcards.paper)),
        summaries=lambda wildcards: summary_files(figures(wildcards.paper)),
        data=lambda wildcards: data_files(figures(wildcards.paper)),
        comparisons=lambda wildcards: comparison_files(wildcards.paper),
        stamp=stamp("paper_report"),
    output:
        claims="results/audit/{paper}/claims.csv",
        conclusions="results/audit/{paper}/conclusions.csv",
        coverage="results/audit/{paper}/coverage.csv",
        page="results/audit/{paper}/report.html",
        receipt="results/.receipts/report/{paper}.json",
    log:
        "results/logs/report/{paper}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        papers=lambda wildcards: describe_papers(wildcards.paper),
        compared=lambda wildcards: comparison_files(wildcards.paper),
        code=lambda wildcards: code_hash("scripts/report.py", *parameter_sources(wildcards.paper)),
        libraries=versions(*COMPUTING, *TABULATING, *DRAWING),
        tools=versions("patchselect", "snakemake", "sympy"),
        job=describe("paper_report"),
    shell:
        python("scripts/report.py")


rule match_record:
    """Compare each figure's source data with those recorded with this version."""
    input:
        data=data_files(figures()),
        stamp=stamp("match_record"),
    output:
        table="results/audit/recorded.csv",
        receipt="results/.receipts/match_record.json",
    log:
        "results/logs/match_record.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        edited=[each.target for each in figures() if CONFIG[each.paper][each.section.name].edited()],
        record=lambda wildcards: {
            each.target: file_hash(recorded_file(each.paper, each.name)) for each in figures()
        },
        code=lambda wildcards: code_hash("scripts/match_record.py"),
        job=describe("match_record"),
    shell:
        python("scripts/match_record.py")


rule project_files:
    """Update generated parts of tracked files. Snakemake would delete them if they were outputs."""
    input:
        audits=rules.report.input.audits,
        series=figure_files(figures(), "results/.series/{}/{}.json"),
        page=rules.report.output.page,
        stamp=stamp("project_files"),
    output:
        marker="results/.project_files",
        receipt="results/.receipts/project_files.json",
    log:
        "results/logs/project_files.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        code=lambda wildcards: code_hash("scripts/project_files.py"),
        job=describe("project_files"),
    shell:
        python("scripts/project_files.py")
