"""Code that several adapters share: edge attributes, matrices and tables."""
