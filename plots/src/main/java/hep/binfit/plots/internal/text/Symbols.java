package hep.binfit.plots.internal.text;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** The characters that ROOT's TLatex and LaTeX call by name. */
final class Symbols {
  /** Names that ROOT also reads at the start of a longer word, as in #DeltaR. */
  private static final Map<String, String> LEADING =
      table(
          "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta ϑ"
              + " iota ι kappa κ lambda λ mu μ nu ν xi ξ omicron ο pi π rho ρ sigma σ varsigma ς"
              + " tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ"
              + " Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ varUpsilon Υ Phi Φ Chi Χ Psi Ψ Omega Ω"
              + " rightarrow → leftarrow ← leftrightarrow ↔ Rightarrow ⇒ times × pm ± mp ∓ leq ≤"
              + " geq ≥ neq ≠ approx ≈ infty ∞ partial ∂ perp ⊥ parallel ∥ circ ° cdot · ell ℓ"
              + " propto ∝ equiv ≡ nabla ∇ otimes ⊗ oplus ⊕ hbar ħ dagger † bullet • minus −"
              + " plus + upoint · langle ⟨ rangle ⟩ prime ′");

  /** Names that begin too many ordinary words, as in #leptons. */
  private static final Map<String, String> WHOLE =
      table(
          "to → le ≤ ge ≥ ne ≠ lt < gt > LT ⟨ GT ⟩ ll ≪ gg ≫ in ∈ sim ~ simeq ≃ sum Σ int ∫ ast *"
              + " star * mid | vert | lvert | rvert | lbar | ldots … dots … cdots … degree ° AA Å"
              + " ln ln log log exp exp sin sin cos cos tan tan min min max max GeV GeV TeV TeV"
              + " MeV MeV pT p_{T} pt p_{T}");

  private Symbols() {}

  /** Returns the longest name that a word is or starts with, or an empty text. */
  static String nameIn(String word) {
    if (WHOLE.containsKey(word)) {
      return word;
    }
    return LEADING.keySet().stream()
        .filter(word::startsWith)
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  /** Returns what a name stands for, which may hold markup. */
  static String of(String name) {
    return LEADING.getOrDefault(name, WHOLE.getOrDefault(name, name));
  }

  private static Map<String, String> table(String pairs) {
    String[] words = pairs.split(" ", -1);
    Map<String, String> table = new HashMap<>();
    for (int i = 0; i < words.length; i += 2) {
      table.put(words[i], words[i + 1]);
    }
    return table;
  }
}
