"""What every reader fills in, so that limits, notes and doubts are the same for all formats."""
