"""The static files, and the offline HTML file built from them. Nothing here needs Flask."""
