"""Speed, memory and calibration, measured beside baselines in the same run. See docs/benchmarks.md."""
