// Any text as TeX source that prints it, in ASCII and with no package beyond LaTeX itself.

import { textRuns } from "../../geometry/text.js";

/** @param {string} pairs "character command character command …" */
const table = (pairs) => {
  const words = pairs.trim().split(/\s+/);
  return new Map(words.flatMap((word, index) => (index % 2 ? [] : [[word, words[index + 1]]])));
};

const SYMBOLS = table(String.raw`
  \ \textbackslash{} { \{ } \} $ \$ & \& # \# % \% _ \_ ^ \^{} ~ \~{} < $<$ > $>$ | $|$ - -{} ' '{} ! !{} ? ?{}
  " {\ttfamily\char34} − $-$ … \dots{} → $\to$ ’ '{} ß \ss{} æ \ae{} Æ \AE{} ø \o{} Ø \O{} ł \l{} Ł \L{} œ \oe{}
  α $\alpha$ β $\beta$ γ $\gamma$ δ $\delta$ ε $\varepsilon$ θ $\theta$ λ $\lambda$ μ $\mu$ π $\pi$ ρ $\rho$
  σ $\sigma$ τ $\tau$ φ $\varphi$ ω $\omega$
`).set("`", "{\\ttfamily\\char18}");

const ACCENTS = table(
  "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030A r \u030B H \u030C v \u0327 c",
);

/** @param {string} text */
export function texText(text) {
  return textRuns(text)
    .map((run, index) => (index % 2 ? `\\textsubscript{${escaped(run)}}` : escaped(run)))
    .join("");
}

/** @param {string} text */
function escaped(text) {
  return Array.from(text.normalize("NFC"), (letter) => {
    const known = SYMBOLS.get(letter);
    if (known) return known;
    if (letter >= " " && letter <= "~") return letter;
    const [base, accent, more] = letter.normalize("NFD");
    if (/[a-z]/i.test(base) && ACCENTS.has(accent) && !more)
      return `\\${ACCENTS.get(accent)}{${base === "i" ? "\\i" : base}}`;
    const code = (letter.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return `\\glyph{${code}}{U+${code}}`;
  }).join("");
}
