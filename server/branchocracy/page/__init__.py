"""The page without a server: its files, and the one HTML file made of them. Nothing here needs Flask."""
