/** Pixels of padding at the end, which do not count as more content. */
const PADDING = 8;

/**
 * Sets `data-more` on a region while its scrolling part has more content below, because a phone shows no scroll bar.
 * @param {HTMLElement} region @param {string} part a selector
 */
export function cueScrolling(region, part) {
  function check() {
    const { scrollHeight = 0, scrollTop = 0, clientHeight = 0 } = region.querySelector(part) ?? {};
    region.toggleAttribute("data-more", scrollHeight - scrollTop - clientHeight > PADDING);
  }
  new ResizeObserver(check).observe(region);
  new MutationObserver(check).observe(region, { childList: true, subtree: true, attributeFilter: ["open"] });
  region.addEventListener("scroll", check, true);
}
