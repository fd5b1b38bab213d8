using System.Globalization;
using System.Xml.Linq;
using Liaison.Figures;

namespace Liaison.Tests.Figures;

/// <summary>What must hold of every figure.</summary>
internal static class FigureChecks
{
    private static readonly string[] Elements = ["svg", "g", "path", "circle", "rect", "text", "tspan", "animate", "animateTransform"];

    /// <summary>Well-formed, made of shapes alone, with finite numbers and no id that could clash in a page.</summary>
    public static XElement IsPlainSvg(Figure figure)
    {
        var root = XElement.Parse(figure.Svg);
        Assert.All(root.DescendantsAndSelf(), element => Assert.Contains(element.Name.LocalName, Elements));
        Assert.All(root.Descendants().Attributes(), attribute =>
        {
            Assert.DoesNotMatch("^(id|class|href|on.*)$", attribute.Name.LocalName);
            Assert.DoesNotMatch("NaN|∞|Infinity", attribute.Value);
        });
        return root;
    }

    public static void LabelsStandApart(Figure figure)
    {
        var labels = figure.Frames[0].Where(mark => mark.Caption is not null).ToList();
        var clashes = labels.SelectMany(
            (a, index) => labels.Skip(index + 1).Where(b => a.Bounds.Overlap(b.Bounds) > 0).Select(b => $"{a.Caption} on {b.Caption}")
        );
        Assert.Empty(clashes);
    }

    public static T UnderFrenchLocale<T>(Func<T> make)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("fr-FR");
        try
        {
            return make();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
