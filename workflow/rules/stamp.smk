rule stamp:
    """Stands for the stamp of receipts.smk. As an output, its content is no part of --cache keys."""
    output:
        STAMP_INPUT,
    log:
        ".snakemake/patchselect/stamp.log",
    localrule: True
    shell:
        "date > {output:q}"
