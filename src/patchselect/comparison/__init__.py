"""Comparing our figures with the published ones, from images and points that a user supplies."""
