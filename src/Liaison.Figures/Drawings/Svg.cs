using System.Globalization;
using System.Numerics;
using System.Text;

namespace Liaison.Figures;

/// <summary>Marks as SVG text. There is no id, class or style sheet, so any number of figures can share a page.</summary>
internal static class Svg
{
    // White under dark ink, near black under light ink. A renderer that cannot read this falls back on the fill attribute.
    private const string Paper = "oklch(from currentColor clamp(.24,(.6 - l)*99,1) 0 0)";
    private const double PaperTint = 0.12;

    /// <summary>A whole document that shows this box of the page.</summary>
    public static string Document(Box box, string description, string content, double zoom = 1)
    {
        var (left, top) = (Math.Floor(box.Left + 1e-6), Math.Floor(-box.Top + 1e-6));
        var (width, height) = (Math.Ceiling(box.Right - left - 1e-6), Math.Ceiling(-box.Bottom - top - 1e-6));
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{Number(zoom * width)}\" height=\"{Number(zoom * height)}\" "
            + $"viewBox=\"{Number(left)} {Number(top)} {Number(width)} {Number(height)}\" role=\"img\" aria-label=\"{Escape(description)}\" "
            + "style=\"max-width:100%;height:auto\">"
            + $"<g fill=\"none\" stroke-linecap=\"round\" stroke-linejoin=\"round\" font-family=\"{Typeface.Family}\">{content}</g></svg>";
    }

    /// <summary>One mark, with any animation elements inside it.</summary>
    public static string Element(Mark mark, string children = "")
    {
        if (mark.Caption is { } caption)
            return Text(mark, caption, children);
        var (name, shape) =
            mark.Commands == "O"
                ? ("circle", $"cx=\"{Number(mark.Points[0].Real)}\" cy=\"{Number(-mark.Points[0].Imaginary)}\" r=\"{Number(mark.Radius)}\"")
                : ("path", $"d=\"{PathData(mark)}\"");
        return $"<{name} {shape}{Stroke(mark.Pen)}{Filling(mark.Pen.Colour, mark.Fill)}{Opacity(mark.Pen)}"
            + (children.Length == 0 ? "/>" : $">{children}</{name}>");
    }

    /// <summary>In steps from point to point, which are shorter to write. Points are rounded first, so errors do not add up.</summary>
    public static string PathData(Mark mark)
    {
        var points = Array.ConvertAll(mark.Points, point => new Complex(
            Math.Round(point.Real + 1e-7, 1),
            Math.Round(point.Imaginary + 1e-7, 1)
        ));
        var (data, next, previous, pen, start) = (new StringBuilder(), 0, ' ', Complex.Zero, Complex.Zero);
        foreach (var command in mark.Commands)
        {
            var implied = (previous, command) is ('M' or 'L', 'L') or ('C', 'C');
            var count = command switch
            {
                'C' => 3,
                'Z' => 0,
                _ => 1,
            };
            data.Append(implied ? ' ' : char.ToLowerInvariant(command))
                .AppendJoin(' ', points[next..(next + count)].Select(point => Pair(point - pen)));
            (next, previous, pen) = (next + count, command, command == 'Z' ? start : points[next + count - 1]);
            start = command == 'M' ? pen : start;
        }
        return data.Replace(" -", "-").ToString();
    }

    public static string Pair(Complex point) => $"{Number(point.Real)} {Number(-point.Imaginary)}";

    // The nudge moves round values such as 0.25 off the edge between two roundings, where platforms could differ.
    public static string Number(double value, int decimals = 1) =>
        (Math.Round(value + 1e-7, decimals) + 0.0).ToString("0.####", CultureInfo.InvariantCulture);

    /// <summary>Text that stays text, in an element or an attribute. What XML cannot hold becomes U+FFFD.</summary>
    public static string Escape(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    rune.Value switch
                    {
                        '<' => "&lt;",
                        '>' => "&gt;",
                        '&' => "&amp;",
                        '"' => "&quot;",
                        '\n' or '\r' or '\t' => " ",
                        _ => rune.Value is < ' ' or 0xFFFE or 0xFFFF ? "\uFFFD" : rune.ToString(),
                    }
                )
        );

    private static string Stroke(Pen pen) =>
        pen.Width == 0
            ? ""
            : $" stroke=\"{pen.Colour}\" stroke-width=\"{Number(pen.Width)}\""
                + pen.Dash switch
                {
                    Dash.Dashed => $" stroke-dasharray=\"{Number(3 + pen.Width)} {Number(2.5 + 1.5 * pen.Width)}\"",
                    Dash.Dotted => $" stroke-dasharray=\"0.1 {Number(1.5 + 2 * pen.Width)}\"",
                    Dash.DashDot => " stroke-dasharray=\"10 3 1 3\"",
                    _ => "",
                };

    private static string Opacity(Pen pen) => pen.Opacity < 1 ? $" opacity=\"{Number(pen.Opacity, 2)}\"" : "";

    private static string Filling(string colour, Fill fill) =>
        fill switch
        {
            Fill.Solid => $" fill=\"{colour}\"",
            Fill.Tint => $" fill=\"{colour}\" fill-opacity=\"{(colour == Pen.InkColour ? "0.08" : "0.13")}\"",
            Fill.Paper when colour is ['#', _, _, _, _, _, _] =>
                $" fill=\"#{Convert.ToHexStringLower([.. Convert.FromHexString(colour[1..]).Select(part => (byte)(255 - PaperTint * (255 - part)))])}\""
                    + $" style=\"fill:color-mix(in srgb,{colour} {Number(100 * PaperTint)}%,{Paper})\"",
            Fill.Paper => $" fill=\"#fff\" style=\"fill:{Paper}\"",
            _ => "",
        };

    private static string Text(Mark mark, Caption caption, string children)
    {
        var (box, text) = (mark.Bounds, new StringBuilder());
        var top = caption.IsRinged ? box.Top - 0.25 * caption.Size : box.Top;
        for (var line = caption; line is not null; top -= line.Ascent + line.Descent + 2, line = line.Below)
            text.Append(Line(line, new(box.Centre.Real - line.LineWidth / 2, top - line.Ascent), mark.Pen.Colour));
        if (caption.IsRinged)
        {
            text.Append(
                    CultureInfo.InvariantCulture,
                    $"<rect x=\"{Number(box.Left)}\" y=\"{Number(-box.Top)}\" width=\"{Number(box.Width)}\" "
                        + $"height=\"{Number(box.Height)}\" "
                )
                .Append($"rx=\"{Number(box.Height / 2)}\"" + Stroke(new(mark.Pen.Colour, 0.8)) + "/>");
        }
        return children.Length == 0 && mark.Pen.Opacity == 1 ? text.ToString() : $"<g{Opacity(mark.Pen)}>{text}{children}</g>";
    }

    // Accents are drawn, since few fonts place a combining arrow or dot well.
    private static string Line(Caption caption, Complex start, string colour)
    {
        var size = caption.Size;
        var (spans, accents, pen, lowered) = (new StringBuilder(), new StringBuilder(), start, false);
        foreach (var run in Merged(caption.Runs))
        {
            var style =
                (run.Italic ? " font-style=\"italic\"" : "")
                + (run.Bold ? " font-weight=\"bold\"" : "")
                + (run.Subscript ? $" font-size=\"{Number(size * Typeface.SubscriptSize)}\"" : "")
                + (run.Subscript != lowered ? $" dy=\"{Number((lowered ? -0.22 : 0.22) * size)}\"" : "");
            var text = Escape(run.Text);
            spans.Append(style.Length == 0 ? text : $"<tspan{style}>{text}</tspan>");
            var width = Typeface.Width(run, size);
            var height = Typeface.IsTall(run) ? 0.86 : 0.62;
            accents.Append(
                Accented(run.Accent, pen + new Complex(width / 2 + (run.Italic ? 0.15 * height * size : 0), height * size), width, colour)
            );
            (pen, lowered) = (pen + width, run.Subscript);
        }
        var spaced = caption.Runs.Any(run => run.Text.Contains(' ') || run.Text.Contains('\u2009')) ? " xml:space=\"preserve\"" : "";
        return $"<text{spaced} x=\"{Number(start.Real)}\" y=\"{Number(-start.Imaginary)}\" "
            + $"font-size=\"{Number(size)}\" fill=\"{colour}\">{spans}</text>{accents}";
    }

    private static List<Run> Merged(IEnumerable<Run> runs)
    {
        var merged = new List<Run>();
        foreach (var run in runs.Where(run => run.Text.Length > 0))
        {
            if (merged is [.., { Accent: Accent.None } last] && last with { Text = run.Text } == run)
                merged[^1] = last with { Text = last.Text + run.Text };
            else
                merged.Add(run);
        }
        return merged;
    }

    private static string Accented(Accent accent, Complex centre, double width, string colour) =>
        accent switch
        {
            Accent.Arrow when Math.Max(width, 7.5) is var length =>
                $"<path d=\"M{Pair(centre - length / 2)}h{Number(length)}m-2.4-1.7l2.4 1.7-2.4 1.7\" stroke=\"{colour}\" stroke-width=\"0.8\"/>",
            Accent.Dot => $"<path d=\"M{Pair(centre)}h0.1\" stroke=\"{colour}\" stroke-width=\"1.9\"/>",
            Accent.TwoDots => $"<path d=\"M{Pair(centre - 1.8)}h0.1m3.4 0h0.1\" stroke=\"{colour}\" stroke-width=\"1.9\"/>",
            _ => "",
        };
}
