using Liaison.Algebra;
using Liaison.Gears;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Exercises;

/// <summary>
/// Questions on teeth, such as <c>teeth: {module: 2 mm, counts: [20, 40], find: epsilon}</c>; the usual slips on a train; and a drill of
/// trains.
/// </summary>
internal sealed class GearExercises : IExerciseTopic
{
    public IEnumerable<string> Keys => ["teeth"];

    public IEnumerable<string> Drills => ["train"];

    public string Drill(string name, Random random) => new TrainDrill(random).Write();

    public Answer Solve(string key, Entry value, Mechanism mechanism)
    {
        var fields = value.AsFields("find", "module", "counts", "shifts", "pressure-angle", "mate", "centres", "speeds", "over");
        var sheet = value.Place.Locate(() => SheetOf(fields));
        var name = fields
            .Required("find")
            .Read(text =>
                sheet.Has(text)
                    ? text
                    : throw new LiaisonException(
                        "teeth-unknown-quantity",
                        text,
                        sheet.Rows.Where(row => row.Reason is not null).Select(row => row.Name).ToList()
                    )
            );
        var found = sheet.Explain(Phrase.Empty, [name]);
        return new(mechanism, new("teeth-find", found.Subject), found.Steps)
        {
            Subject = found.Subject,
            Literal = Expr.Approximately(found.Value / found.Unit.Factor, found.Unit, 6),
            ValueAt = name.StartsWith('Z') && double.IsInteger(found.Value) ? _ => new CountValue((int)found.Value) : _ => found.Value,
            Unit = found.Unit,
        };
    }

    public IEnumerable<Slip> Slips(Answer expected)
    {
        if (expected is not { Details: SpeedRatio(_, var (output, _), var (input, _)), Exact: Scalar ratio })
        {
            yield break;
        }

        var (mechanism, gearing) = (expected.Mechanism, expected.Mechanism.Gearing);
        foreach (var carrier in gearing.Meshes.Select(mesh => mesh.Carrier).Where(carrier => !carrier.IsGround).Distinct())
        {
            RelativeMotion FromCarrier(Body body) => new(gearing.Shafting.PartOf(body) == carrier ? mechanism.Ground : body, carrier);
            if (Attempt.Of(() => new RatioByWillis(new(mechanism, FromCarrier(output), FromCarrier(input))).Solve())?.ValueAt is { } basic)
            {
                yield return new("carrier", new("gear-slip-carrier", carrier.Name), basic);
            }
        }

        foreach (var ring in gearing.Meshes.Select(mesh => gearing.RingOf(mesh, mechanism)?.Size.AsAtom).OfType<Symbol>())
        {
            yield return new("internal", new("gear-slip-internal"), pose =>
                ratio.Evaluate(letter => letter.Equals(ring) ? -pose[letter] : pose[letter])
            );
        }
    }

    private static Worksheet SheetOf(Fields fields)
    {
        static double Number(Entry entry) => entry.Read(Quantity.Parse).Value;
        static int Count(Entry entry) =>
            Number(entry) is >= 1 and <= Gear.MostTeeth and var count && double.IsInteger(count)
                ? (int)count
                : throw entry.Place.Refuse("teeth-not-whole", entry.AsText(), Number(entry));
        var (angle, counts) = (fields["pressure-angle"]?.AsText() ?? Gear.UsualAngle, fields.List("counts").Select(Count).ToList());
        if (fields["module"]?.AsText() is not { } module)
        {
            return Gear.LeastTeeth(angle, counts.Count > 0 ? counts[0] : null).Sheet;
        }

        Gear Wheel(int i) => Gear.Spur(counts[i], module, angle, fields.List("shifts").Select(Number).ElementAtOrDefault(i));
        var mate = (fields["mate"]?.AsText(), counts.Count) switch
        {
            (null, 2) => Wheel(1),
            ("ring", 2) => Gear.Ring(counts[1], module, angle),
            ("rack", 1) => Gear.Rack(module, angle),
            (null, < 2) => null,
            _ => throw fields.Place.Refuse("teeth-bad-mate"),
        };
        if (mate is not null)
        {
            var pair = Wheel(0).Driving(mate);
            return (fields["centres"] is { } centres ? pair.At(centres.AsText()) : pair).Interference().Sheet;
        }

        if (counts.Count == 1)
        {
            return Wheel(0).Span(fields["over"] is { } over ? Count(over) : null).Sheet.Join(Wheel(0).Undercut().Sheet);
        }

        return fields.Required("speeds").AsList() is [var speed, var other]
            ? Gear.Choose(speed.AsText(), other.AsText(), module, fields.Required("centres").AsText()).Sheet
            : throw fields.Place.Refuse("needs-two", "speeds");
    }
}
