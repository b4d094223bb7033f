"""What lets other people open a link: the editor's public address, QR codes and the store of short links."""
