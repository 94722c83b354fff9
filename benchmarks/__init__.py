"""Speed and memory beside the peers. docs/benchmarks.md gives the method and the results."""
