rule stamp:
    """Never runs. Its output shows the prefix that an importing workflow gives to our files."""
    output:
        ".snakemake/patchselect/stamp",
    log:
        ".snakemake/patchselect/stamp.log",
