"""Tables of cells, from text or a worksheet: lists of edges, and matrices."""
