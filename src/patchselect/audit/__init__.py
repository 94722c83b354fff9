"""Parameters on record, claims, findings and verdicts. It knows of no paper."""
