"""What the models, the papers and the pipeline all share."""
