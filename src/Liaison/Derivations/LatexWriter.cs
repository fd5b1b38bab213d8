using System.Globalization;
using Liaison.Algebra;

namespace Liaison.Derivations;

/// <summary>A derivation as LaTeX that pdflatex compiles with its base packages.</summary>
internal static class LatexWriter
{
    private static readonly Dictionary<char, string> Signs = "−∞≈≠≤≥∧√→′″‖⇒⇔⊥∥∈∑∫∀⋅∩∪∂"
        .Zip(
            @"- \infty \approx \neq \leq \geq \wedge \surd \to ' '' \| \Rightarrow \Leftrightarrow \perp \parallel \in \sum \int \forall \cdot \cap \cup \partial".Split(
                ' '
            )
        )
        .ToDictionary();

    /// <summary>A whole document round a body.</summary>
    public static string Document(string body) =>
        string.Join(
            '\n',
            [
                @"\documentclass[11pt,a4paper]{article}",
                @"\usepackage[T1]{fontenc}",
                @"\usepackage[utf8]{inputenc}",
                @"\usepackage{amsmath,amssymb,graphicx,textcomp}",
                @"\usepackage[margin=2cm]{geometry}",
                @"\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}",
                @"\providecommand{\lt}{<}\providecommand{\gt}{>}",
                @"\newsavebox{\wide}",
                @"\newcommand{\fit}[1]{\sbox{\wide}{#1}\ifdim\wd\wide>\linewidth\resizebox{\linewidth}{!}{\usebox{\wide}}\else\usebox{\wide}\fi}",
                @"\setlength{\parindent}{0pt}\setlength{\parskip}{4pt}",
                .. body.EnumerateRunes().Where(NeedsDeclaring).Distinct().Order().Select(Declaration),
                @"\begin{document}",
                body,
                @"\end{document}",
            ]
        );

    /// <summary>The derivation alone, for the body of a <see cref="Document"/>.</summary>
    public static string Write(Derivation derivation) =>
        string.Join(
            "\n\n",
            (
                (string[])
                    [
                        derivation.Title.IsEmpty ? "" : $@"\subsection*{{{derivation.Title.ToLatex()}}}",
                        List("enumerate", derivation.Steps),
                        .. derivation.Notes.Select(note => $@"\emph{{{new Phrase("note", note).ToLatex()}}}"),
                    ]
            ).Where(block => block.Length > 0)
        );

    private static string List(string kind, IReadOnlyList<Step> steps) =>
        steps.Count == 0 ? "" : $"\\begin{{{kind}}}\n{string.Concat(steps.Select(Item))}\\end{{{kind}}}\n";

    private static string Item(Step step)
    {
        var rows = step.Table.Select(row => "{}" + string.Join(" & ", row.Select(cell => new Phrase("verbatim", cell).ToLatex()))).ToList();
        var table =
            rows.Count == 0
                ? ""
                : $"\\[\\fit{{\\begin{{tabular}}{{{new string('l', step.Table.Max(row => row.Count))}}}\n{rows[0]} \\\\ \\hline\n{string.Join(" \\\\[3pt]\n", rows.Skip(1))}\n\\end{{tabular}}}}\\]\n";
        var lines = step.Lines.Select(
            (line, i) => $"\\[\\fit{{$\\displaystyle {LineBreaker.Display(line, step.IsResult && i == step.Lines.Count - 1)}$}}\\]\n"
        );
        return $"\\item{{}} {step.Reason.ToLatex()}\n{table}{List("itemize", step.Details)}{string.Concat(lines)}";
    }

    // The T1 encoding has Latin letters and common punctuation. Any other sign would stop pdflatex.
    private static bool NeedsDeclaring(System.Text.Rune sign) => sign.Value > 0xFF && !"œŒŸ’‘“”–—…€•".EnumerateRunes().Contains(sign);

    private static string Declaration(System.Text.Rune rune)
    {
        var sign = rune.IsBmp ? (char)rune.Value : '?';
        var (raised, lowered) = (
            Typography.Superscripts.IndexOf(sign, StringComparison.Ordinal),
            Typography.Subscripts.IndexOf(sign, StringComparison.Ordinal)
        );
        var maths = sign switch
        {
            _ when Signs.TryGetValue(sign, out var known) => known,
            _ when raised >= 0 => $"{{}}^{{{"0123456789-"[raised]}}}",
            _ when lowered >= 0 => $"{{}}_{lowered}",
            _ when char.IsWhiteSpace(sign) => @"\,",
            _ when Spelling.Of(sign.ToString()).GreekName is not null => LatexPrinter.Of(sign.ToString()),
            _ => $@"\mbox{{{(Typography.Folded(sign.ToString()) is [>= 'a' and <= 'z'] plain ? plain : "?")}}}",
        };
        return string.Create(CultureInfo.InvariantCulture, $@"\DeclareUnicodeCharacter{{{rune.Value:X4}}}{{\ensuremath{{{maths}}}}}");
    }
}
