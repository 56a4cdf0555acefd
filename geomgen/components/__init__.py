"""What machines are joined with. Each takes its load, and gives its checks, geometry and marks together."""
