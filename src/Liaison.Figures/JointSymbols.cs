using Liaison.Figures.Symbols;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison.Figures;

/// <summary>The standard symbols of the joints (NF EN ISO 3952-1), with the axis along x and the normal along z.</summary>
public static class JointSymbols
{
    /// <summary>The eleven joints, each in its two plane views and in perspective.</summary>
    public static Figure Catalogue() =>
        Panels.Grid(
            4,
            [.. JointType.Standard.SelectMany(type => Views(type).Prepend(Heading(type)))],
            Wording.Of("symbols-catalogue"),
            gap: 2
        );

    /// <summary>The four joints of a planar model.</summary>
    public static Figure Planar()
    {
        JointType[] types = [JointType.Fixed, JointType.Revolute, JointType.Prismatic, JointType.SpherePlane];
        var symbols = types.Select(type =>
            new Specimen(type).Still(type == JointType.Revolute ? Specimen.End : Specimen.Side, "", withAxes: false)
        );
        return Panels.Grid(4, [.. symbols, .. types.Select(Heading)], Wording.Of("symbols-planar"), gap: 2);
    }

    /// <summary>One joint, by its English or French name: its three views, and under them each of its freedoms in motion.</summary>
    public static Figure Of(string joint) => Of(JointType.Named(joint));

    internal static Figure Of(JointType type)
    {
        var specimen = new Specimen(type);
        var motions =
            from slides in new List<bool> { false, true }
            from entry in specimen.Frame.Index().OrderBy(entry => entry.Item.Y + 2 * entry.Item.Z)
            where type.Freedoms.HasFlag((Freedom)((int)(slides ? Freedom.SlideU : Freedom.TurnU) << entry.Index))
            select specimen
                .Moving(entry.Item, !slides, slides, "")
                .Titled(
                    (slides ? "T_" : "R_")
                        + (
                            entry.Item.X > 0 ? "x"
                            : entry.Item.Y > 0 ? "y"
                            : "z"
                        )
                );
        List<Figure> moving =
            type == JointType.Helical ? [specimen.Moving(Vector3.UnitX, true, true, "").Titled("T_x = p*R_x/(2*pi)")] : [.. motions];
        List<Figure> rows =
        [
            Panels.Row([Heading(type), .. Views(type)]),
            .. moving.Count > 0 ? [Panels.Grid(moving.Count, moving, gap: 0)] : (Figure[])[],
        ];
        return Panels.Grid(1, rows, new Phrase("symbols-of", type.Title, type.FreedomCount).ToString(), gap: 0);
    }

    private static IEnumerable<Figure> Views(JointType type) =>
        new[] { Specimen.Side, Specimen.End, Specimen.Perspective }.Select(view => new Specimen(type).Still(view, ""));

    /// <summary>Its name in the language of the moment, then in the other.</summary>
    private static Figure Heading(JointType type)
    {
        var name = type.Title.ToString();
        using var other = Wording.Use(Wording.Language == Language.French ? Language.English : Language.French);
        return Panels.Words(Caption.Bold(name) with { Size = 16 }, new([new(type.Title.ToString(), Italic: true)], 15));
    }
}
