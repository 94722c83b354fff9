rule stamp:
    """Stands for the stamp of receipts.smk. As an output, its content is no part of --cache keys."""
    output:
        ".snakemake/patchselect/stamp",
    log:
        ".snakemake/patchselect/stamp.log",
    localrule: True
    shell:
        "date > {output:q}"
