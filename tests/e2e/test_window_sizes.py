"""No control is clipped, covered or broken in the middle of a word, at any usual size of window."""

# In CSS pixels, so a zoom of 200% halves both numbers.
SIZES = [(1440, 900), (1280, 720), (1024, 600), (820, 1180), (844, 390), (720, 450), (667, 375), (640, 360), (512, 300)]
SIZES += [(568, 320), (390, 844), (320, 568), (768, 1024)]

_FAULTS = """() => {
  const faults = [];
  const scrolls = (element) => element.closest("#panel, #answer");
  for (const control of document.querySelectorAll(":is(header, main) :is(button, select, a, [type=range])")) {
    const box = control.getBoundingClientRect(), name = control.ariaLabel || control.innerText;
    if (!control.checkVisibility({ visibilityProperty: true }) || !box.width) continue;
    if (box.left < 0 || box.right > innerWidth + 0.5 || (!scrolls(control) && box.bottom > innerHeight + 0.5))
      faults.push(`${name} is outside the window`);
    for (const across of scrolls(control) ? [] : [0.15, 0.5, 0.85]) {
      const top = document.elementFromPoint(box.left + across * box.width, box.top + box.height / 2);
      if (!control.contains(top)) faults.push(`${name} is covered by ${top?.outerHTML.slice(0, 60)}`);
    }
    const parts = [control, ...control.querySelectorAll("span")];
    if (parts.some((part) => part.clientWidth && part.scrollWidth > part.clientWidth + 1))
      faults.push(`${name} is clipped`);
    const texts = document.createTreeWalker(control, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      for (const word of texts.currentNode.data.matchAll(/\\p{L}+/gu)) {
        const range = new Range();
        range.setStart(texts.currentNode, word.index);
        range.setEnd(texts.currentNode, word.index + word[0].length);
        if (range.getClientRects().length > 1) faults.push(`${name} is broken in "${word[0]}"`);
      }
    }
  }
  return [...new Set(faults)];
}"""


def test_every_control_is_whole_and_in_reach(editor):
    # After an edit the bars are at their fullest.
    editor.click("Arborescence")
    editor.page.mouse.click(*editor.label("c", "d"))
    faults = {}
    for width, height in SIZES:
        editor.page.set_viewport_size({"width": width, "height": height})
        editor.page.locator("canvas").press("f")
        if found := editor.settle().page.evaluate(_FAULTS):
            faults[width, height] = found
        is_below = editor.panel.bounding_box()["width"] == width
        assert is_below == (height > width)
    assert faults == {}
