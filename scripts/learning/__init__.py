"""What `learn.py` learns, one model a file."""
