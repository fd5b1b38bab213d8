using System.Text.RegularExpressions;
using Liaison.Algebra;

namespace Liaison.Mechanisms;

/// <summary>The comma that stands before an item of a list.</summary>
internal enum Comma
{
    None,

    /// <summary>With a space after it, as lists are usually written.</summary>
    Spaced,
    Tight,
    BetweenDigits,
}

/// <summary>YAML cuts a list at every comma. This mends the numbers that it has cut in two.</summary>
internal static partial class DecimalCommas
{
    /// <summary>
    /// A comma between two digits is part of a number where the list shows that its items are parted otherwise, and in a sentence.
    /// So <c>[0,5, 1,5]</c> has two items, and so has <c>[20,40]</c>.
    /// </summary>
    public static IReadOnlyList<Entry> Rejoin(IReadOnlyList<Entry> items)
    {
        if (items.All(item => item.After != Comma.BetweenDigits))
        {
            return items;
        }

        var hasSemicolons =
            items.All(item => item.Text is not null && item.After is Comma.None or Comma.BetweenDigits)
            && items.Any(item => item.Text!.Contains(';', StringComparison.Ordinal));
        bool IsPartedBy(Comma comma) => items.Any(item => item.After == comma);
        bool IsCut(List<Entry> run) =>
            run is [{ Text: { } first }, _, ..]
            && run.TrueForAll(piece => piece.Text is not null)
            && (
                InASentence().IsMatch(first)
                || (
                    HasWholeNumerals(Joined(run))
                    && (hasSemicolons || IsPartedBy(Comma.Spaced) || (IsPartedBy(Comma.Tight) && run[^1].Text!.Any(char.IsLetter)))
                )
            );
        IEnumerable<Entry> Mended(List<Entry> run) =>
            (hasSemicolons ? Joined(run).Split(';', StringSplitOptions.TrimEntries) : [Joined(run)]).Select(text => new Entry(
                run[0].Place,
                text
            ));
        return [.. Runs(items).SelectMany(run => IsCut(run) ? Mended(run) : run)];
    }

    private static string Joined(List<Entry> run) => string.Join(',', run.Select(piece => piece.Text));

    /// <summary>Every comma between two digits is inside a numeral, and no name such as x1 runs into one.</summary>
    private static bool HasWholeNumerals(string text) =>
        DigitsWithCommas().Matches(text).All(digits => Numeral.At(text, digits.Index).Text.Length >= digits.Length);

    /// <summary>The items, in groups that only commas between digits part.</summary>
    private static List<List<Entry>> Runs(IReadOnlyList<Entry> items)
    {
        var runs = new List<List<Entry>>();
        foreach (var item in items)
        {
            if (item.After != Comma.BetweenDigits || runs.Count == 0)
            {
                runs.Add([]);
            }

            runs[^1].Add(item);
        }

        return runs;
    }

    [GeneratedRegex(@"\p{L}{2} [-−(]?[0-9]+$")]
    private static partial Regex InASentence();

    [GeneratedRegex(@"(?<![\p{L}_0-9])[\p{L}_]*[0-9]+(?:\.[0-9]+)*(?:,[0-9]+)+")]
    private static partial Regex DigitsWithCommas();
}
