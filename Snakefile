include: "workflow/rules/receipts.smk"
include: "workflow/rules/config.smk"
include: "workflow/rules/events.smk"
include: "workflow/rules/common.smk"
include: "workflow/rules/simulate.smk"
include: "workflow/rules/aggregate.smk"
include: "workflow/rules/plot.smk"
include: "workflow/rules/audit.smk"
include: "workflow/rules/published.smk"
include: "workflow/rules/robustness.smk"
include: "workflow/rules/targets.smk"


report: "workflow/report/workflow.rst"


rule:
    """Every figure, and the audit."""
    name:
        "patchselect_all" if has_rule("all") else "all"  # a workflow that includes us may have one
    default_target: not IS_IMPORTED
    input:
        figure_files(figures()),
        rules.report.output.page,
        expand(rules.paper_report.output.page, paper=papers()),
        rules.match_record.output.table,
        published_page,
        rules.project_files.output.marker if IN_CHECKOUT else [],
