using Liaison.Algebra;
using Liaison.Geometry;

namespace Liaison.Mechanisms;

/// <summary>Reads <c>bases</c>, in whatever order they are given, into a tree and the turns that close loops.</summary>
internal sealed class BasisReader
{
    private readonly OrderedDictionary<string, Basis> placed = [];
    private readonly List<Given> given;
    private readonly string letters;
    private readonly Graph guides;

    /// <param name="bodies">The names of the bodies, the ground first. One with no entry is parallel to the ground.</param>
    /// <param name="usesIjk">True when the file writes i j k, so that answers do too.</param>
    /// <param name="groundIsBare">True when it writes the ground's axes without a number.</param>
    /// <param name="guides">The joints that allow no turn. A body with no entry follows a turning one that they join it to.</param>
    public BasisReader(
        IEnumerable<Entry> entries,
        IReadOnlyList<string> bodies,
        Scope scalars,
        bool usesIjk,
        bool groundIsBare,
        Graph guides
    )
    {
        this.guides = guides;
        letters = usesIjk ? "ijk" : "xyz";
        given = [.. entries.Select(entry => Read(entry, scalars))];
        placed[bodies[0]] = new(bodies[0], AxisNames(bodies[0], groundIsBare ? "" : bodies[0]));
        var waiting = given.FindAll(turn => turn.From is not null);
        while (waiting.Count > 0)
        {
            if ((waiting.Find(turn => placed.ContainsKey(turn.From!)) ?? waiting.Find(turn => placed.ContainsKey(turn.Basis))) is { } next)
            {
                waiting.Remove(next);
                Place(next);
            }
            else
            {
                var body = waiting.Find(turn => bodies.Contains(turn.From) && !waiting.Exists(other => other.Basis == turn.From))?.From;
                var stray = waiting.Find(turn => !waiting.Exists(other => other.Basis == turn.From)) ?? waiting[0];
                AddParallel(body ?? throw stray.Place.Refuse("unknown-basis", stray.From!, Suggestion.For(stray.From!, placed.Keys)));
            }
        }

        bodies.Where(body => !placed.ContainsKey(body) && TurningGuide(body) is not null).ToList().ForEach(AddParallel);
        Placed = [.. placed.Keys];
        foreach (var name in bodies.Concat(given.Select(turn => turn.Basis)).Where(name => !placed.ContainsKey(name)))
        {
            AddParallel(name);
        }

        CheckAxisNames(scalars);
    }

    public IReadOnlyList<Basis> Bases => placed.Values;

    /// <summary>The names of those that the file places.</summary>
    public HashSet<string> Placed { get; }

    public List<Turn> Turns { get; } = [];

    public List<AngularLoop> Loops { get; } = [];

    public static int ReadAxis(Entry entry) =>
        "xyzijk".IndexOf(Typography.Folded(entry.AsText())[0], StringComparison.Ordinal) is >= 0 and var index && entry.AsText().Length == 1
            ? index % 3
            : throw entry.Place.Refuse("not-an-axis", entry.AsText());

    private static Given Read(Entry entry, Scope scalars)
    {
        var fields = entry.AsFields("basis", "from", "about", "by", "axes");
        var name = fields.Required("basis").AsText();
        var from = (fields["about"] is null && fields["axes"] is not null ? fields["from"] : fields.Required("from"))?.AsText();
        var about = fields["by"] is null ? fields["about"] : fields.Required("about");

        // "about: z0" names the same axis as "about: z", when 0 is one of the two bases.
        about =
            about?.AsText() is [var letter, .. var owner] && (owner == name || owner == from)
                ? about with
                {
                    Text = letter.ToString(),
                }
                : about;
        var angle = about is null ? 0 : fields.Required("by").Read(scalars.ReadScalar);
        var axes = fields.Names("axes").Select(ParameterReader.ReadName).ToArray();
        if (name == from)
        {
            throw entry.Place.Refuse("basis-from-itself", name);
        }

        if (axes.Length is not (0 or 3) || axes.Distinct().Count() < axes.Length)
        {
            throw entry.Place.Refuse("needs-three-axes");
        }

        if (angle.Symbols.Any(symbol => symbol.Order > 0))
        {
            throw entry.Place.Refuse("rate-in-position", angle);
        }

        return new(name, from, about is null ? null : ReadAxis(about), angle, axes, entry.Place);
    }

    private string[] AxisNames(string basis, string suffix) =>
        given.Find(turn => turn.Basis == basis && turn.Axes.Length > 0)?.Axes
        ??
        [
            .. letters.Select(
                (letter, axis) => letter + (suffix.Length == 0 && IsTakenByAnother(letter.ToString(), basis, axis) ? basis : suffix)
            ),
        ];

    /// <summary>A bare x is the ground's, unless <c>axes</c> gives that name to a unit vector that moves.</summary>
    private bool IsTakenByAnother(string name, string ground, int axis) =>
        given.Find(turn => turn.Axes.Contains(name) && turn.Basis != ground) is { } first
        && (first.Axes[axis] != name || (first.Axis is { } about && about != axis));

    private void AddParallel(string name) =>
        placed[name] = new(name, AxisNames(name, name), TurningGuide(name) ?? placed.GetAt(0).Value, null, 0);

    private Basis? TurningGuide(string body) =>
        guides.Tree(body).Keys.Where(placed.ContainsKey).Select(name => placed[name]).FirstOrDefault() is { } guide
        && !guide.Spin(guide.Ground).IsZero
            ? guide
            : null;

    private void Place(Given turn)
    {
        var (name, from) = (turn.Basis, turn.From!);
        var closes = placed.ContainsKey(name) && placed.ContainsKey(from);
        if (!placed.TryGetValue(from, out var parent))
        {
            placed[from] = new(from, AxisNames(from, from), placed[name], turn.Axis, -turn.Angle);
        }
        else if (!closes)
        {
            placed[name] = new(name, AxisNames(name, name), parent, turn.Axis, turn.Angle);
        }

        Turns.Add(new(placed[from], placed[name], turn.Axis, turn.Angle));
        if (closes)
        {
            Loops.Add(new(Turns[^1], turn.Place));
        }
    }

    /// <summary>A name may be repeated only for an axis that two bases share.</summary>
    private void CheckAxisNames(Scope scalars)
    {
        var named = placed
            .Values.SelectMany(basis => basis.AxisNames.Select((name, axis) => (name, unit: basis[axis])))
            .ToLookup(axis => axis.name, axis => axis.unit);
        foreach (var turn in given)
        {
            foreach (var name in turn.Axes)
            {
                var sharedByLoop = Loops.Count > 0 && turn.Axis is { } axis && turn.Axes[axis] == name;
                if (scalars.Vocabulary.Find(name) is not null || (!sharedByLoop && named[name].Any(unit => unit != named[name].First())))
                {
                    throw turn.Place.Refuse("axis-name-taken", name);
                }
            }
        }
    }

    private sealed record Given(string Basis, string? From, int? Axis, Scalar Angle, string[] Axes, Place Place);
}
