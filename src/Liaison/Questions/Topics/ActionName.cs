using Liaison.Algebra;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Questions;

/// <summary>
/// Reads the brackets of an action: perhaps a point, then <c>1->2</c>, <c>g->2</c>, or the name of one of the file's actions.
/// </summary>
internal sealed class ActionName(Mechanism mechanism, TermSyntax term)
{
    /// <summary>Null when the brackets hold something else.</summary>
    public Query? Read(WrenchPart part)
    {
        if (Split(part) is not var (at, names))
        {
            return null;
        }

        var point = at is null ? null : mechanism.Points.Find(at);
        if (part == WrenchPart.Moment && point is null)
        {
            throw new LiaisonException("statics-moment-needs-point", term.Text);
        }

        if (names is not [var source, var target])
        {
            var action = Actions.FindAction(mechanism, names[0]);
            return OfLoads([Loads.Applied(action, mechanism)], action.Body, part, point);
        }

        var on = mechanism.FindBody(target);
        return LoadsNamed(source, on) is { } loads
            ? OfLoads(loads, on, part, point)
            : OfUnknown(SoughtAction.Between(mechanism, mechanism.FindBody(source), on), part, point);
    }

    /// <summary>The point, and the names on each side of the arrow. Two bodies may also stand without one: F(1,2), F(1/2).</summary>
    private (string? Point, string[] Names)? Split(WrenchPart part)
    {
        string[] Sides(string text) => text.Split(["->", "→", "/"], StringSplitOptions.TrimEntries);
        var arguments = term.HasBrackets ? term.Arguments : [];
        if (arguments is [.., var one, var other] && IsBody(one) && IsBody(other) && (part != WrenchPart.Moment || arguments.Count > 2))
        {
            arguments = [.. arguments.SkipLast(2), $"{one}->{other}"];
        }

        var names = arguments.Count is 1 or 2 ? Sides(arguments[^1]) : [];
        var isAction = names switch
        {
            [_] => mechanism.Actions.Any(action => action.Title is not null),
            [var from, var on] => !arguments[^1].Contains('/', StringComparison.Ordinal) || (IsBody(from) && IsBody(on)),
            _ => false,
        };
        return isAction ? (arguments.Count == 2 ? arguments[0] : null, names) : null;
    }

    private bool IsBody(string name) => Attempt.Of(() => mechanism.FindBody(name)) is not null;

    /// <summary>The loads on a body that a derivation writes with this source; null when the source is to be a body.</summary>
    private List<Effort>? LoadsNamed(string source, Body on)
    {
        var (actions, word) = (Loads.Actions(mechanism), Typography.Folded(source));
        var named = word switch
        {
            _ when term.Head == "tm" => actions.FindAll(action => action.SignOn([mechanism.FindBody(source)]) != 0),
            _ when IsBody(source) => null,
            _ when actions.FindAll(action => action.Title is { } title && Typography.Folded(title) == word) is [_, ..] titled => titled,
            "g" or "gravity" or "weight" or "pes" or "pesanteur" or "poids" => Loads.Weights(mechanism),
            "inertia" or "inertie" => Loads.Inertias(mechanism),
            "ext" => actions.FindAll(action => action is { Title: null, From: null }),
            _ => null,
        };
        var own = named?.FindAll(load => load.SignOn([on]) != 0);
        return own is [] ? throw new LiaisonException("load-none", source, on.Name) : own;
    }

    private Query OfLoads(List<Effort> loads, Body on, WrenchPart part, string? point)
    {
        foreach (var action in loads.Select(load => load.Action).OfType<AppliedAction>())
        {
            if ((action.Flaw ?? mechanism.Flaws.FirstOrDefault(flaw => flaw.IsOfBounds && flaw.Place == action.Place)) is { } own)
            {
                throw own.Refusal;
            }
        }

        var source = loads[0].NameOf(loads[0].SignOn([on])).Children[0];
        var isUnknown = loads.SelectMany(load => load.Shares).Any(share => part != WrenchPart.Force || !share.IsCouple);
        return isUnknown && part != WrenchPart.Centre
            ? OfUnknown(
                new(source, on) { Applied = loads.ConvertAll(load => load.Action!), IsActuator = term.Head == "tm" },
                part,
                part == WrenchPart.Force ? null : point
            )
            : new LoadQuery(new(mechanism, source, on, loads.ConvertAll(load => (load, load.SignOn([on])))), part, point);
    }

    private Query OfUnknown(SoughtAction force, WrenchPart part, string? point) =>
        part switch
        {
            WrenchPart.Force => new EffortQuery(point is null ? force : force.ThroughJointAt(point, mechanism)),
            WrenchPart.Moment => new EffortQuery(force.At(point!)),
            WrenchPart.Whole => new WrenchQuery(force, point),
            _ => throw new LiaisonException("load-centre-of-reaction", term.Text),
        };
}
