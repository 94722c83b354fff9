step = Step("compare", "{paper}/{figure}", figure="{paper}_{figure}")


rule compare:
    """Compare one figure with the user's files. An invalid table stops the build at its start."""
    input:
        summary=rules.aggregate.output.summary,
        ours="figures/{paper}/{figure}.png",
        stamps=step.stamps,
    output:
        comparison="results/.compared/{paper}/{figure}.json",
        receipt=step.receipt,
    log:
        step.log,
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=step.describe,
        parameters=lambda wildcards: parameters(figure_of(wildcards)),
        folder=lambda wildcards: str(PUBLISHED),
        points=lambda wildcards: points_hash(supplied_for(wildcards)),
        images=lambda wildcards: image_hashes(supplied_for(wildcards)),
        digitising_error=lambda wildcards: final_config()["published"][
            "comparison"
        ].digitising_error,
        title=lambda wildcards: f"{papers()[wildcards.paper].short}, {figure_of(wildcards).title}",
        code=lambda wildcards: code_hash(
            "scripts/compare.py", *sources(figure_of(wildcards), "plot")
        ),
        libraries=versions(*DRAWING),
    shell:
        python("scripts/compare.py")


step = Step("published")


rule published:
    """Gather the comparisons with the published figures."""
    input:
        comparisons=lambda wildcards: comparison_files(),
        stamps=step.stamps,
    output:
        table="results/audit/published.csv",
        page="results/audit/published.html",
        receipt=step.receipt,
    log:
        step.log,
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=step.describe,
        compared=lambda wildcards: comparison_files(),
        skipped=lambda wildcards: supplied().skipped,
        code=lambda wildcards: code_hash("scripts/published.py"),
    shell:
        python("scripts/published.py")
