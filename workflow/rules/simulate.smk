rule compile:
    """Compile a model once, so that its jobs do not each compile it at the same time."""
    input:
        planned(lambda wildcards: PLAN.compile(wildcards.model)),
    output:
        marker="results/.compiled/{model}",
    log:
        "results/logs/compile/{model}.log",
    priority: 2
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        spec=STEERING.spec("compile/{model}"),
    shell:
        command("compile", "--marker {output.marker:q}")


rule simulate:
    """Stands for every simulate_<paper>_<section> in -R, --until, --omit-from and --set-threads."""
    output:
        "results/.never/{file}",
    log:
        "results/logs/never/{file}.log",


for section in (folder for paper in papers().values() for folder in paper.sections.values()):
    place = f"{section.paper}/{section.name}"
    STEERING.share_settings("simulate", f"simulate_{section.target}")

    rule:
        name:
            f"simulate_{section.target}"
        input:
            planned_simulation(section),
            compiled=compiled_models(section),
        output:
            run=f"results/{place}/run.npz",
        log:
            f"results/logs/simulate/{place}.log",
        benchmark:
            f"results/benchmarks/{place}.tsv"
        priority: 1
        threads: section.threads
        resources:
            mem_mb=2000,
            runtime=60,
        params:
            spec=STEERING.spec(f"simulate/{place}"),
        shell:
            command("simulate", "--run {output.run:q} --threads {threads}")
