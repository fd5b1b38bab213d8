using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Derivations;
using Liaison.Mechanisms;
using Liaison.Statics;

namespace Liaison.Exercises;

/// <summary>
/// "What would you isolate, and which equation would you write?" An answer lists equations, as <c>3: resultant x0; 1: moment A z0</c>.
/// Any list is right that gives the unknown, two-force members being taken as known, and that is not much longer than the best.
/// </summary>
internal sealed partial class IsolationChoice(IsolationPlan plan, Symbol unknown) : IAnswerDetails
{
    private const int MostEquations = 12;

    private Mechanism Mechanism => plan.Loading.Mechanism;

    public static Answer Ask(Mechanism mechanism, string name)
    {
        var sought = SoughtUnknown.Of(Actions.FindUnknown(mechanism, name), mechanism);
        var plan = IsolationSteps.TryFind(Loading.Of(mechanism), sought, EffortSolver.Ordinary(mechanism), same => same)?.Plan
            ?? throw new LiaisonException("isolation-no-route", name);
        var theorems = plan.Theorems.ToList();
        var written = new Words(
            Phrase.Verbatim(
                string.Join(
                    "; ",
                    theorems.Select(theorem =>
                        $"{string.Join('+', theorem.Bodies)}: {(theorem.Point is null ? "resultant" : "moment " + theorem.Point)} {theorem.Axis}"
                    )
                )
            )
        );
        Step[] steps =
        [
            new(new("isolation-where", sought.Unknown!)),
            .. plan.Members.Select(member => member.ToStep()),
            .. theorems.Select(theorem => new Step(IsolationSteps.Reason(theorem, theorem.Terms(plan.Loading, withGiven: false)))),
            Step.Result(new("isolation-in-short"), written),
        ];
        return new(mechanism, new("isolation-choose", sought.Unknown!), steps)
        {
            Literal = written,
            Needs = [],
            Details = new IsolationChoice(plan, sought.Unknown!),
        };
    }

    public Verdict Mark(string typed)
    {
        var lines = IdleWords()
            .Replace(NextIsolation().Replace(typed, ";"), " ")
            .Split([';', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var matches = lines.Take(MostEquations + 1).Select(line => Equation().Match(line)).ToList();
        if (matches.Count is 0 or > MostEquations || matches.Exists(match => !match.Success))
        {
            return Verdict.Unreadable(new("isolation-syntax"));
        }

        var bodies = matches.ConvertAll(match => match.Groups["bodies"].Value);
        if (bodies.Exists(names => names.Split(['+', ',', '{', '}'], StringSplitOptions.TrimEntries).Contains(Mechanism.Ground.Name)))
        {
            return Verdict.Wrong(typed.Trim(), "ground", new("isolation-ground", Mechanism.Ground.Name));
        }

        var theorems = matches.ConvertAll(match => new Theorem(
            Isolation.ReadBodies(Mechanism, [Conjunction().Replace(match.Groups["bodies"].Value, "+")]),
            match.Groups["point"] is { Success: true } point ? Mechanism.Points.Find(point.Value) : null,
            Isolation.ReadAxis(Mechanism, match.Groups["axis"].Value)
        ));
        return Judge(theorems);
    }

    /// <summary>Whether some theorems give the unknown, and in few enough equations; if not, why.</summary>
    private Verdict Judge(List<Theorem> theorems)
    {
        var read = theorems.Select(theorem => theorem.Description).Aggregate((a, b) => a.Then(b));
        var (loading, pose) = (plan.Loading, EffortSolver.Ordinary(Mechanism));
        var rows = theorems
            .ConvertAll(theorem => Scalar.Sum(theorem.Terms(loading, withGiven: false).Select(entry => entry.Term)))
            .ConvertAll(sum =>
                loading.Unknowns.Select(sum.Partial).Select(weight => pose.Vanishes(weight) ? 0 : pose.Value(weight)).Append(0).ToArray()
            );
        var (column, best) = (loading.Columns[unknown], plan.Theorems.Count());
        var solutions = new LinearSolutions(rows, loading.Unknowns.Count);
        if (solutions.Fix(column))
        {
            return theorems.Count <= best + 1
                ? Verdict.Right(read, theorems.Count > best ? new("isolation-shorter", best) : null)
                : Verdict.Unfinished(read, new("isolation-shorter", best), "longer");
        }

        var left = loading.Efforts.Where(effort =>
            effort.Shares.Any(share =>
                !share.Unknown.Equals(unknown)
                && !solutions.Fix(loading.Columns[share.Unknown])
                && rows.Exists(row => row[loading.Columns[share.Unknown]] != 0)
            ) && theorems.Exists(theorem => effort.SignOn(theorem.Bodies) != 0)
        );
        var crosses = loading.Efforts.Any(effort =>
            effort.Shares.Any(share => share.Unknown.Equals(unknown)) && theorems.Exists(theorem => effort.SignOn(theorem.Bodies) != 0)
        );
        return !crosses ? Verdict.Wrong(read, "isolation", new("isolation-not-external", unknown))
            : rows.TrueForAll(row => row[column] == 0) ? Verdict.Wrong(read, "equation", new("isolation-absent", unknown))
            : Verdict.Wrong(read, "unknowns", new("isolation-others", left.Select(effort => effort.Description).ToList()));
    }

    [GeneratedRegex(@"[,.]? +(?i:puis|then|ensuite)\b,?")]
    private static partial Regex NextIsolation();

    [GeneratedRegex(" (?:and|et) |∪")]
    private static partial Regex Conjunction();

    // What a sentence adds: "on isole 1, théorème du moment statique en A en projection sur z0".
    [GeneratedRegex(
        @"(?i)\b(?:(?:on |we |i |j')?isol(?:ate|er?|ons|ement de|ating)|(?:on )?(?:applique|écrit|ecrit)|take|taking|write|apply|use"
            + @"|(?:and|et)(?= +(?:take|write|apply|use|the|moment|r[ée]sultant))|et(?= +(?:on|le|l'))"
            + @"|th[ée]or[èe]me? (?:du|de la|of)|theorem|[ée]quations?(?: (?:du|de la|des?|of))?|sum of|somme des|statique|static"
            + @"|en projection|project(?:ed|ion|ée?)|projetée?"
            + @"|the|le|la|l'ensemble|l'axe|l'|bod(?:y|ies)|solides?|set|point|axis|axe)(?:\b|(?<='))"
    )]
    private static partial Regex IdleWords();

    [GeneratedRegex(
        @"^(?<bodies>.+?)[\s:,]+(?:(?i:r[ée]sultante?|forces?|TRS)[\s:,(]+|(?i:moments?|TMS)[\s:,(]+(?:(?:at|about|en|au"
            + @"|autour de)[\s(]+)?(?<point>\p{Lu}[\p{Ll}0-9_']*)[\s,]+)"
            + @"(?:(?:along|about|on|sur|selon|suivant)\s+)?(?<axis>[^()]+?|.+\w)\s*\)?$"
    )]
    private static partial Regex Equation();
}
