using System.Text.RegularExpressions;

namespace Liaison.Figures.Plots;

internal enum ChartKind
{
    Lines,
    Plane,
    Polar,
    Map,
    Scene,
}

internal sealed record ValueGrid(double[] X, double[] Y, double[,] Values);

/// <summary>All that the static and the interactive renderer draw from.</summary>
internal sealed partial record ChartData(ChartKind Kind, string Title, ChartAxis X, IReadOnlyList<ChartPanel> Panels)
{
    public const int Width = 640;

    /// <summary>Stands for the theme's ink where that is not known.</summary>
    public const string Grey = "#7d8590";

    public const string MapInk = "#14161a";

    private static readonly string[] Palette =
    [
        .. new[] { Pen.Blue, Pen.Red, Pen.Green, Pen.Purple, Pen.Orange, Pen.Teal, Pen.Pink, Pen.Body(8), Pen.Body(9) }.Select(pen =>
            pen.Colour
        ),
    ];

    /// <summary>The colours of a heat map, from low to high: of rising lightness, and all light enough for <see cref="MapInk"/>.</summary>
    public static IReadOnlyList<string> Ramp { get; } =
    ["#7b7fd4", "#6e98da", "#64afd9", "#62c3cf", "#73d3ba", "#95dea2", "#bce68e", "#deeb88", "#f6ef9a", "#fff8c6"];

    /// <summary>A map's value, or a scene's third axis.</summary>
    public ChartAxis? Z { get; init; }

    public ValueGrid? Grid { get; init; }

    /// <summary>The data as it was before <see cref="Settle"/>.</summary>
    public ChartData? Given { get; private init; }

    public IEnumerable<Curve> Curves => Panels.SelectMany(panel => panel.Curves);

    public int Height =>
        Kind switch
        {
            ChartKind.Lines => 170 + 170 * Panels.Count,
            ChartKind.Plane => Math.Clamp(
                110 + 10 * (int)(57.01 * (Panels[0].Axis.High - Panels[0].Axis.Low) / (X.High - X.Low)),
                240,
                480
            ),
            _ => 460,
        };

    /// <summary>A curve alone in its panel is named by its axis.</summary>
    public bool HasLegend =>
        Curves.Any(curve => curve.Name.Length > 0)
        && (Kind is ChartKind.Map || Panels.Any(panel => panel.Curves.Select(curve => curve.Name).Except([""]).Count() > 1));

    /// <summary>The share of the height, from the bottom, where a panel starts and ends.</summary>
    public (double Bottom, double Top) Place(int panel)
    {
        var gap = 0.1 / Panels.Count;
        var pitch = (1 + gap) / Panels.Count;
        var bottom = (Panels.Count - 1 - panel) * pitch;
        return (Math.Round(bottom, 3), Math.Round(bottom + pitch - gap, 3));
    }

    /// <summary>Checks the data, and gives every axis its ends and every curve its colour.</summary>
    public ChartData Settle()
    {
        Check();
        var names = Curves.Where(curve => curve.Colour is null).Select(curve => curve.Name).Distinct().ToList();
        Curve Coloured(Curve curve) =>
            curve with
            {
                Colour = curve.Colour is Pen.InkColour ? Grey : curve.Colour ?? Palette[names.IndexOf(curve.Name) % Palette.Length],
            };
        var marks = Panels.SelectMany(panel => panel.Marks).ToArray();
        var margin = Kind is ChartKind.Map ? 0 : 0.08;
        var xs = Grid?.X ?? Curves.SelectMany(curve => curve.X).Concat(marks.Select(mark => mark.X));
        var zs = Grid?.Values.Cast<double>() ?? Curves.SelectMany(curve => curve.Z ?? []).Concat(marks.Select(mark => mark.Z));
        IEnumerable<double> Ys(ChartPanel panel) =>
            Grid?.Y
            ?? panel
                .Curves.SelectMany(curve => curve.Style is CurveStyle.Filled && Kind is ChartKind.Lines ? curve.Y.Append(0) : curve.Y)
                .Concat(panel.Marks.Select(mark => mark.Y));
        return this with
        {
            Given = this,
            X = X.Around(xs, Kind is ChartKind.Lines ? 0 : margin),
            Z = Z?.Around(zs, margin),
            Panels =
            [
                .. Panels.Select(panel =>
                    panel with
                    {
                        Axis = panel.Axis.Around(Ys(panel), margin),
                        Curves = [.. panel.Curves.Select(Coloured)],
                    }
                ),
            ],
        };
    }

    public string Describe()
    {
        var ys = string.Join(", ", Panels.Select(panel => panel.Axis.Caption));
        var names = HasLegend ? Curves.Select(curve => curve.Name) : [];
        var details = string.Join(
            ", ",
            names.Concat(Panels.SelectMany(panel => panel.Marks).Select(mark => mark.Label)).Where(text => text.Length > 0).Distinct()
        );
        var summary = Speech.Say($"chart.{Kind.ToString().ToLowerInvariant()}", X.Caption, ys, Z?.Caption ?? "");
        string[] sentences = [Title.TrimEnd('.'), summary, details];
        return ChartText.Plain(string.Join(" ", sentences.Where(text => text.Length > 0).Select(text => text + ".")));
    }

    private void Check()
    {
        if (Panels.Count == 0 || Grid is null && !Curves.Any())
        {
            throw new LiaisonException("chart.empty");
        }

        if (Grid is { } grid && (grid.X.Length != grid.Values.GetLength(0) || grid.Y.Length != grid.Values.GetLength(1)))
        {
            throw new LiaisonException("chart.grid-size", grid.X.Length, grid.Y.Length);
        }

        foreach (var curve in Curves)
        {
            if (curve.X.Count != curve.Y.Count || Kind is ChartKind.Scene && curve.Z?.Count != curve.X.Count)
            {
                throw new LiaisonException("chart.uneven", curve.Name);
            }

            if (curve.Colour is { } colour and not Pen.InkColour && !HexColour().IsMatch(colour))
            {
                throw new LiaisonException("chart.colour", colour);
            }
        }
    }

    [GeneratedRegex(@"\A#[0-9a-fA-F]{6}\z")]
    private static partial Regex HexColour();
}
