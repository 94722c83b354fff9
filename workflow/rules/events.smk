# What happens as a build starts and ends. `onstart:` and `onsuccess:` are left for the user.

from patchselect.core.errors import suggest
from patchselect.pipeline import preloader
from patchselect.pipeline.causes import out_of_date
from patchselect.pipeline.closing import build_summary, reports
from patchselect.pipeline.lock import take_lock


def start_build():
    global LOCK
    with stopping_on_error():
        LOCK = take_lock(Path("results"))
        settings.save_edits(final_config(), config.get(settings.USER, {}), SAVED_CONFIG)


def say_causes():
    if lines := out_of_date(PLANNED.values()):
        logger.info("\n".join(["Out of date:", *lines]), extra={"notice": True})


def say_summary():
    lines = build_summary(planned_jobs(), STAMPS.written_at / 1e9)
    logger.info("\n".join(lines), extra={"summary": True})


def say_reports():
    for line in reports(planned_jobs()):
        logger.info(line, extra={"notice": True})


def suggest_target(word):
    known = ["published", "readings", "robustness", *TARGETS]
    logger.error(f"Error: no target {word!r}; {suggest(word, known)}")


if IS_CLUSTER_JOB:
    os.environ.pop(preloader.ADDRESS_VARIABLE, None)
else:
    environment.export_for_jobs(ROOT, STAMPS.written_at)

if not IS_MODULE:  # a module leaves the lock and the messages to the workflow that uses it
    EVENTS.before_first_job[:0] = [start_build]
    EVENTS.before_first_job += [preloader.start, say_causes]
    EVENTS.after_dry_run.append(say_causes)
    EVENTS.after_last_job.append(say_summary)
    EVENTS.nothing_to_do.append(say_reports)
    EVENTS.unknown_target.append(suggest_target)
