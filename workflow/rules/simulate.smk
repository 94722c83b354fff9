rule compile:
    """Compile a model once, so that its jobs do not each compile it at the same time."""
    input:
        stamp=stamp("compile"),
    output:
        marker="results/.compiled/{model}",
        receipt="results/.receipts/compile/{model}.json",
    log:
        "results/logs/compile/{model}.log",
    priority: 2
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        # Hash only this model's code, since the script's imports would include every model.
        code=lambda wildcards: CODE.of(PACKAGE / wildcards.model / "__init__.py"),
        libraries=versions(*COMPUTING),
        job=describe("compile"),
    shell:
        python("scripts/compile.py")


rule simulate:
    """Stands for every simulate_<paper>_<section> in -R, --until, --omit-from and --set-threads."""
    output:
        "results/.never/{file}",
    log:
        "results/logs/never/{file}.log",


for section in (folder for paper in papers().values() for folder in paper.sections.values()):
    place = f"{section.paper}/{section.name}"
    sympy = ["sympy"] if imports(section, "audit/algebra.py") else []
    section_stamp = simulation_stamp(section)

    rule:
        name:
            f"simulate_{section.target}"
        input:
            compiled=compiled_models(section),
            stamp=section_stamp,
        output:
            run=run_file(section),
            receipt=f"results/.receipts/simulate/{place}.json",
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
            section={"paper": section.paper, "name": section.name},
            parameters=parameters(section),
            code=code_hash("scripts/simulate.py", *sources(section, "simulate")),
            libraries=versions(*COMPUTING, *sympy),
            job=describe(f"simulate_{section.target}"),
        shell:
            python("scripts/simulate.py")
