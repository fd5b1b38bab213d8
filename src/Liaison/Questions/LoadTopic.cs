using System.Text.RegularExpressions;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Questions;

/// <summary><c>F(water)</c>, <c>M(O,water)</c>, <c>T(water)</c>, <c>centre(water)</c>: an action of the file, by its name.</summary>
internal sealed partial class LoadTopic : ITopic
{
    // After the actions of one body on another, which are written much the same.
    public int Order => 15;

    public Answer? Answer(Mechanism mechanism, string question)
    {
        if (Named().Match(question) is not { Success: true } match || mechanism.Actions.All(action => action.Title is null))
        {
            return null;
        }

        var action = Actions.FindAction(mechanism, match.Groups["name"].Value);
        var load = (action.Flaw ?? mechanism.Flaws.FirstOrDefault(flaw => flaw.IsOfBounds && flaw.Place == action.Place)) is { } own
            ? throw own.Refusal
            : new NamedLoad(mechanism, action);
        var point = match.Groups["point"] is { Success: true } at ? mechanism.Points.Find(at.Value) : null;
        return match.Groups["kind"].Value switch
        {
            "F" => load.Force(),
            "M" => load.Moment(point ?? throw new LiaisonException("statics-moment-needs-point", question)),
            "T" => load.Whole(point),
            _ => load.Centre(),
        };
    }

    public IEnumerable<string> Examples(Mechanism mechanism) =>
        mechanism
            .Actions.Where(action => action.Spread is not null && action.Title is not null)
            .Take(1)
            .Select(action => $"F({action.Title})");

    [GeneratedRegex(@"^(?<kind>[FMT]|centre|center)\s*\(\s*(?:(?<point>[^,;()]+?)\s*[,;]\s*)?(?<name>[^,;()/]+?)\s*\)$")]
    private static partial Regex Named();
}
