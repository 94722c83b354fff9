rule stamp:
    """Declare the stamp file of receipts.smk as an output, which keeps it out of --cache keys."""
    output:
        STAMP_INPUT,
    log:
        ".snakemake/patchselect/stamp.log",
    localrule: True
    shell:
        "date > {output:q}"
