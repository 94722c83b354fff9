step = Step("compile", "{model}")


rule compile:
    """Compile a model once, so that its jobs do not each compile it at the same time."""
    input:
        stamps=step.stamps,
    output:
        marker="results/.compiled/{model}",
        receipt=step.receipt,
    log:
        step.log,
    priority: 2
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        job=step.describe,
        # Hash only this model's code, since the script's imports would include every model.
        code=lambda wildcards: hash_of(PACKAGE / wildcards.model / "__init__.py"),
        libraries=versions(*COMPUTING),
    shell:
        python("scripts/compile.py")


rule simulate:
    """Stands for every simulate_<paper>_<section> in -R, --until, --omit-from and --set-threads."""
    output:
        "results/.never/{file}",
    log:
        "results/logs/never/{file}.log",


for section in (folder for paper in papers().values() for folder in paper.sections.values()):
    sympy = ["sympy"] if imports(section, "audit/algebra.py") else []
    step = simulation_step(section)

    rule:
        name:
            step.name
        input:
            compiled=compiled_models(section),
            files=declared_inputs(section),
            stamps=step.stamps,
        output:
            run=run_file(section),
            receipt=step.receipt,
        log:
            step.log,
        benchmark:
            f"results/benchmarks/{section.paper}/{section.name}.tsv"
        priority: 1
        threads: section.threads
        resources:
            mem_mb=2000,
            runtime=60,
        params:
            job=step.describe,
            section={"paper": section.paper, "name": section.name},
            parameters=lambda wildcards, section=section: parameters(section),
            code=code_hash("scripts/simulate.py", *sources(section, "simulate")),
            libraries=versions(*COMPUTING, *sympy),
        shell:
            python("scripts/simulate.py")

    # After `use rule`, Snakemake gives this name to the rule that inherits, so look it up now.
    step.rule = getattr(rules, step.name)
