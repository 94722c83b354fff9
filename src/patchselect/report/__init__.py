"""The pages that show the figures and the audit."""
