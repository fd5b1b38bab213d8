using System.Globalization;
using System.Text.RegularExpressions;
using Liaison.Notebooks;

namespace Liaison.Cli.Course;

/// <summary>
/// Whether stored outputs still say what a run says. Another processor may round a last digit the other way, so numbers may differ
/// by that much; and since that can move a label, a drawing is compared by its description.
/// </summary>
internal static partial class Staleness
{
    public static IEnumerable<string> Of(Chapter stored, Chapter run) =>
        from pair in stored.Cells.Zip(run.Cells).Index()
        where !Agree(Words(pair.Item.First), Words(pair.Item.Second))
        select Say("course.stale", stored.Name, pair.Index + 1, pair.Item.First.FirstLine);

    public static bool Agree(string stored, string run) =>
        Number().Replace(stored, "0") == Number().Replace(run, "0")
        && Number()
            .Matches(stored)
            .Zip(Number().Matches(run))
            .All(pair => pair.First.Value == pair.Second.Value || Near(pair.First, pair.Second));

    private static string Words(Cell cell) =>
        string.Join(
            "\n",
            cell.Outputs
                .Select(output => output[Formats.Markdown] ?? output[Formats.Plain] ?? output[Output.Printed] ?? output[Output.Failure])
                .OfType<string>()
        );

    private static bool Near(Match left, Match right)
    {
        var ((a, unitOfA), (b, unitOfB)) = (Read(left), Read(right));
        var unit = Math.Min(unitOfA, unitOfB);
        return Math.Abs(a - b) <= Math.Max(1e-9, unit < 1 && Math.Abs(a) >= 99 * unit ? 1.001 * unit : 0);
    }

    /// <summary>A number, and what its last digit is worth.</summary>
    private static (double Value, double Unit) Read(Match parts)
    {
        var exponent = parts.Groups["power"].Success
            ? double.Parse(parts.Groups["power"].Value.Replace('−', '-'), CultureInfo.InvariantCulture)
            : 0;
        var digits = parts.Groups["digits"].Value.Replace("{,}", ".").Replace('−', '-');
        var decimals = digits.Contains('.') ? digits.Length - digits.IndexOf('.') - 1 : 0;
        return (double.Parse(digits, CultureInfo.InvariantCulture) * Math.Pow(10, exponent), Math.Pow(10, exponent - decimals));
    }

    [GeneratedRegex(
        @"(?<digits>[-−]?[0-9]+(?:(?:\.|\{,\})[0-9]+)?)(?:[eE](?<power>[-−+]?[0-9]+)|\s*\\(?:times|cdot)\s*10\^\{(?<power>-?[0-9]+)\})?"
    )]
    private static partial Regex Number();
}
