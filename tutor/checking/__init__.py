"""Reading, judging and diagnosing answers, for any worksheet."""
