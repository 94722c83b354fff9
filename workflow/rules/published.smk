rule compare:
    """Compare one figure with the user's files. An invalid table stops the build at its start."""
    input:
        summary=rules.aggregate.output.summary,
        ours="figures/{paper}/{figure}.png",
        stamp=stamp("compare"),
    output:
        comparison="results/.compared/{paper}/{figure}.json",
        receipt="results/.receipts/compare/{paper}/{figure}.json",
    log:
        "results/logs/compare/{paper}/{figure}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        parameters=lambda wildcards: parameters(figure_of(wildcards)),
        folder=lambda wildcards: str(PUBLISHED),
        points=lambda wildcards: points_hash(supplied_for(wildcards)),
        images=lambda wildcards: image_hashes(supplied_for(wildcards)),
        digitising_error=CONFIG["published"]["comparison"].digitising_error,
        title=lambda wildcards: f"{papers()[wildcards.paper].short}, {figure_of(wildcards).title}",
        code=lambda wildcards: code_hash(
            "scripts/compare.py", *sources(figure_of(wildcards), "plot")
        ),
        libraries=versions(*DRAWING),
        job=describe("compare"),
    shell:
        python("scripts/compare.py")


rule published:
    """Gather the comparisons with the published figures."""
    input:
        comparisons=lambda wildcards: comparison_files(),
        stamp=stamp("published"),
    output:
        table="results/audit/published.csv",
        page="results/audit/published.html",
        receipt="results/.receipts/published.json",
    log:
        "results/logs/published.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        compared=lambda wildcards: comparison_files(),
        skipped=lambda wildcards: supplied().skipped,
        code=lambda wildcards: code_hash("scripts/published.py"),
        job=describe("published"),
    shell:
        python("scripts/published.py")
