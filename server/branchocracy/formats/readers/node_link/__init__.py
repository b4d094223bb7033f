"""Node-link JSON as NetworkX, D3, Cytoscape, graphology, vis.js and the JSON Graph Format have it."""

from .reader import NODE_LINK, read_node_link

__all__ = ["NODE_LINK", "read_node_link"]
