"""What several kinds of object share: edge attributes, matrices and tables."""
