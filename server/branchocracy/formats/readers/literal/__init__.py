"""What people paste from Python, NumPy and MATLAB."""
