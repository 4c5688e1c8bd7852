// Any character in ASCII that pdflatex sets with amssymb alone, in either font encoding.

/** "α alpha β beta" as a map from each sign to its command. */
function commands(table: string): Map<string, string> {
  return new Map([...table.matchAll(/(\S+) (\S+)/g)].map(([, sign = "", name]) => [sign, `\\${name}`]));
}

/** Signs that TeX spaces by itself, and may end a line with. */
export const operators = commands(`
  → to ← leftarrow ↔ leftrightarrow ⇒ Rightarrow ⇐ Leftarrow ⇔ Leftrightarrow ⟶ longrightarrow ⟵ longleftarrow
  ⟹ Longrightarrow ⟺ Longleftrightarrow ↦ mapsto ↑ uparrow ↓ downarrow ⇝ rightsquigarrow ↛ nrightarrow
  ⇏ nRightarrow ⊢ vdash ⊣ dashv ⊨ models ∈ in ∉ notin ∋ ni ⊂ subset ⊃ supset ⊆ subseteq ⊇ supseteq ⊊ subsetneq
  ⊈ nsubseteq ≤ leq ≥ geq ⩽ leqslant ⩾ geqslant ≠ neq ≡ equiv ≈ approx ∼ sim ≅ cong ≺ prec ≻ succ ≪ ll ≫ gg
  ∣ mid ∤ nmid ∥ parallel ∪ cup ∩ cap ∖ setminus ∧ wedge ∨ vee × times ÷ div ± pm ∓ mp · cdot ⋅ cdot ∘ circ
  ∗ ast ⋆ star ⊕ oplus ⊗ otimes ⊖ ominus ⊙ odot ⊔ sqcup ⊓ sqcap ⊎ uplus • bullet ∙ bullet`);

const ordinary = commands(`
  α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ɛ varepsilon ζ zeta η eta θ theta ϑ vartheta ι iota
  κ kappa λ lambda μ mu ν nu ξ xi π pi ϖ varpi ρ rho ϱ varrho σ sigma ς varsigma τ tau υ upsilon φ varphi ϕ phi
  χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega
  ∅ emptyset ∞ infty ∀ forall ∃ exists ∄ nexists ¬ neg ⊥ bot ⊤ top ∂ partial ∇ nabla √ surd ∑ Sigma ∏ Pi ℵ aleph
  ⋃ bigcup ⋂ bigcap ℓ ell ℕ mathbb{N} ℤ mathbb{Z} ℚ mathbb{Q} ℝ mathbb{R} ℂ mathbb{C} ⟨ langle ⟩ rangle
  〈 langle 〉 rangle ⌊ lfloor ⌋ rfloor ⌈ lceil ⌉ rceil … ldots ⋯ cdots ⋮ vdots ✓ checkmark ✔ checkmark
  ✗ mathord{\\times} ✘ mathord{\\times} □ square ☐ square ☑ boxtimes ■ blacksquare ∎ blacksquare △ triangle
  ▷ triangleright ◁ triangleleft ▸ blacktriangleright ◇ Diamond ○ bigcirc ★ bigstar ♠ spadesuit ♣ clubsuit
  ♥ heartsuit ♦ diamondsuit ♯ sharp ♭ flat † dagger ‡ ddagger ∴ therefore ° mathord{^\\circ} ′ mathord{'}
  ″ mathord{''} − mathbin{-} « mathord{\\scriptstyle\\ll} » mathord{\\scriptstyle\\gg}`);

const prose = commands(`
  \\ textbackslash{} ~ textasciitilde{} ^ textasciicircum{} < textless{} > textgreater{} | textbar{} # # $ $ % %
  & & _ _ { { } } " texttt{\\symbol{34}} \` textasciigrave{} ¿ textquestiondown{} ¡ textexclamdown{} ß ss{} æ ae{}
  Æ AE{} œ oe{} Œ OE{} ø o{} Ø O{} ł l{} Ł L{} ı i{} § S{} ¶ P{} £ pounds{} € texteuro{} © copyright{}
  º textsuperscript{o} ª textsuperscript{a} ␣ textvisiblespace{} – textrm{--} — textrm{---} ‑ mbox{-}
  “ textrm{\`\`} ” textrm{''} ‘ textquoteleft{} ’ textquoteright{}`);

const accents = commands(
  "\u0300 ` \u0301 ' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 \" \u030a r \u030b H \u030c v \u0323 d \u0327 c",
);

/** Greek letters that look Latin have no commands. */
const lookAlikes = new Map([..."ΑΒΕΖΗΙΚΜΝΟΡΤΧο"].map((sign, index) => [sign, "ABEZHIKMNOPTXo"[index]]));

/** A letter with its accents counts as one. */
export function characters(text: string): string[] {
  return text.normalize("NFC").match(/\P{M}\p{M}*|\p{M}/gu) ?? [];
}

/** The command for a sign that only mathematics has. */
export function mathCommand(sign: string): string | undefined {
  return operators.get(sign) ?? ordinary.get(sign);
}

function known(sign: string, typed: boolean): string | undefined {
  // A typewriter font has these in their ASCII places, and babel cannot take them for shorthands.
  if (typed && /^[\\{}_^~<>|"$]$/.test(sign)) return `\\symbol{${sign.charCodeAt(0)}}`;
  const command = mathCommand(sign);
  if (command) return `\\ensuremath{${operators.has(sign) ? `{${command}}` : command}}`;
  if (sign === "\u2003") return "\\quad{}";
  if (/^[\u2009\u202f]$/.test(sign)) return "\\hspace{.17em}";
  if (sign === "\u00a0") return "~";
  return prose.get(sign) ?? lookAlikes.get(sign) ?? (/^[ -~]$/.test(sign) ? sign : undefined);
}

/** One of `characters`, outside mathematics. What has no command is named by its code points. */
export function proseCharacter(sign: string, typed = false): string {
  const direct = known(sign, typed);
  if (direct) return direct;
  const [base = "", ...marks] = sign.normalize("NFD");
  if (/[a-z]/i.test(base) && marks.every((mark) => accents.has(mark))) {
    return marks.reduce((letter, mark) => `${accents.get(mark)}{${letter}}`, base);
  }
  const simpler = [...sign.normalize("NFKC")].map((part) => known(part, typed));
  if (simpler.every(Boolean)) {
    if (/[₀-ₜᵢ-ᵪⱼ]/.test(sign)) return `\\textsubscript{${simpler.join("")}}`;
    return /[⁰-ⁿ¹²³ʰ-ʸᴬ-ᵡᶜ-ᶿ]/.test(sign) ? `\\textsuperscript{${simpler.join("")}}` : simpler.join("");
  }
  const codes = [...sign].map(
    (part) => `U+${part.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`,
  );
  return `\\textup{\\texttt{\\scriptsize[${codes.join(" ")}]}}`;
}

/** Keeps TeX from joining --, '' and the like into other signs. */
export function withoutLigatures(tex: string): string {
  return tex.replace(/(?<!\\textrm\{-*|\\textrm\{|\\mathord\{)([-,'])(?=\1)/g, "$1{}");
}

export function proseText(text: string): string {
  return withoutLigatures(
    characters(text)
      .map((sign) => proseCharacter(sign))
      .join(""),
  );
}
