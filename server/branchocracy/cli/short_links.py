"""List or remove the short links that a server has stored."""

from argparse import ArgumentParser, Namespace

from ..errors import InputError, quoted
from ..sharing.link_store import LINKS_SETTING, LinkStore, StoreError, chosen_path, default_path, id_in
from .terminal import print_message, printable


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--links",
        metavar="FILE",
        help=f"the file of short links (default: {LINKS_SETTING}, or else the file that --share uses)",
    )
    parser.add_argument("--remove", metavar="ID", help="remove the link with this id or address")


def run(options: Namespace) -> int:
    store = LinkStore(chosen_path(options.links) or default_path())
    store.check_format()
    try:
        if options.remove is None:
            _list(store)
        elif store.remove(link_id := id_in(printable(options.remove))):
            print_message(f"Removed {link_id}.")
        else:
            raise InputError(f"There is no short link {quoted(link_id)} in {store.path}.")
    except StoreError as error:
        raise InputError(f"{store.path}: {error}") from None
    return 0


def _list(store: LinkStore) -> None:
    count = 0
    for link in store.links():
        print(f"{link.id}  {link.created}  {len(link.fragment):>7} bytes  {printable(link.title)}".rstrip())
        count += 1
    print_message(f"{count:,} short link{'s' * (count != 1)} in {store.path}")
