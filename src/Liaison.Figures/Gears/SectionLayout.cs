using System.Numerics;
using Liaison.Mechanisms;

namespace Liaison.Figures.Gears;

/// <summary>
/// One way to draw a section: each plane of wheels and each pivot takes a column, in a given order. A part is a sleeve along its shaft,
/// with a web up to each of its wheels and an arm to each planet that it holds; a ring reaches its sleeve over the top, by a drum.
/// </summary>
internal sealed class SectionLayout
{
    private const double Gap = 21;
    private const double Sleeve = 15;
    public const double Drum = 17;

    private readonly TrainSection section;
    private readonly List<Stop> stops = [];
    private readonly List<(Body Part, Complex From, Complex To)> strokes = [];
    private double misplaced;

    /// <param name="order">The planes, then the pivots, by their numbers, from left to right.</param>
    /// <param name="inner">The parts, from the one that is innermost where two sleeves overlap.</param>
    public SectionLayout(TrainSection section, IReadOnlyList<Column> order, IReadOnlyList<Body> inner)
    {
        this.section = section;
        var (columns, right) = (new List<(Column Column, double X)>(), 0.0);
        foreach (var column in order)
        {
            var half = Gap + (column.IsBevel ? Column.BevelWidth : 0);
            columns.Add((column, right + half));
            stops.AddRange(column.Stops.Select(stop => stop with { X = right + half + stop.X }));
            right += 2 * half;
        }
        Width = right;
        var sleeves = inner.SelectMany(Sleeves).ToList();
        foreach (var (i, sleeve) in sleeves.Index())
        {
            var taken = sleeves
                .Take(i)
                .Where(other => other.Shaft == sleeve.Shaft && other.Left < sleeve.Right + 4 && sleeve.Left < other.Right + 4)
                .Select(other => other.Level)
                .ToHashSet();
            sleeve.Level = Enumerable.Range(0, i + 1).First(level => !taken.Contains(level));
            sleeve.Stops.ForEach(stop => stop.Y = section.HeightOf(sleeve.Shaft) + Sleeve * sleeve.Level);
            Stroke(sleeve.Stops[0].Part, new(sleeve.Left, sleeve.Stops[0].Y), new(sleeve.Right, sleeve.Stops[0].Y));
            misplaced += sleeve.Level * (sleeve.Stops.Exists(stop => stop.Kind == StopKind.Web) ? 60 : 8);
        }
        foreach (var (column, x) in columns.Where(entry => entry.Column.Hinge is not null))
            Pivot(column, x);
        stops.ForEach(Web);
        inner.ToList().ForEach(Drums);
        Runs =
        [
            .. sleeves
                .Where(sleeve => !sleeve.Stops[0].Part.IsGround)
                .GroupBy(sleeve => sleeve.Stops[0].Part)
                .Select(own => (own.Key, own.MaxBy(sleeve => sleeve.Right - sleeve.Left)!))
                .Select(entry => (entry.Key, new Complex(entry.Item2.Left, entry.Item2.Stops[0].Y), entry.Item2.Right - entry.Item2.Left)),
        ];
        Columns = columns;
    }

    public double Width { get; }

    public IReadOnlyList<(Column Column, double X)> Columns { get; }

    public IReadOnlyList<Stop> Stops => stops;

    public IReadOnlyList<(Body Part, Complex From, Complex To)> Strokes => strokes;

    /// <summary>Each pivot's box, with the part that owns the box and the way, up or down, in which its stem leaves.</summary>
    public List<(Hinge Hinge, Complex At, Body Outer, int Way)> Housings { get; } = [];

    /// <summary>The longest sleeve of each part: its left end and its length.</summary>
    public IReadOnlyList<(Body Part, Complex Left, double Length)> Runs { get; }

    public int Crossings =>
        strokes
            .Index()
            .Sum(a => strokes.Skip(a.Index + 1).Count(b => a.Item.Part != b.Part && Cross(a.Item.From, a.Item.To, b.From, b.To)));

    public double Cost => 400 * Crossings + misplaced + strokes.Sum(stroke => Math.Abs((stroke.To - stroke.From).Real));

    /// <summary>The order with the fewest crossings that a seeded search finds.</summary>
    public static SectionLayout Best(TrainSection section)
    {
        var (order, random) = (Column.All(section), new Random(1));
        List<Body> inner = [.. order.SelectMany(column => column.Stops).Select(stop => stop.Part).Distinct()];
        var best = new SectionLayout(section, order, inner);
        var (cost, least, trials) = (
            best.Cost,
            best.Cost,
            Math.Clamp(250_000 / (order.Count * order.Count), 0, 60 * order.Count * inner.Count)
        );
        List<T> Moved<T>(List<T> items)
        {
            var (copy, from) = (items.ToList(), random.Next(items.Count));
            copy.RemoveAt(from);
            copy.Insert(random.Next(items.Count), items[from]);
            return copy;
        }
        for (var trial = 0; trial < trials; trial++)
        {
            var (newOrder, newInner) = trial % 4 == 3 ? (order, Moved(inner)) : (Moved(order), inner);
            var layout = new SectionLayout(section, newOrder, newInner);
            if (
                layout.Cost is var newCost
                && newCost <= cost - 150 * Math.Max(0, 1 - 1.25 * trial / trials) * Math.Log(1 - random.NextDouble())
            )
                (order, inner, cost) = (newOrder, newInner, newCost);
            if (newCost < least - 1e-6)
                (best, least) = (layout, newCost);
        }
        return best;
    }

    private static bool Cross(Complex a, Complex b, Complex c, Complex d) =>
        Math.Min(a.Real, b.Real) < Math.Max(c.Real, d.Real) + 1
        && Math.Min(c.Real, d.Real) < Math.Max(a.Real, b.Real) + 1
        && Math.Min(a.Imaginary, b.Imaginary) < Math.Max(c.Imaginary, d.Imaginary) + 1
        && Math.Min(c.Imaginary, d.Imaginary) < Math.Max(a.Imaginary, b.Imaginary) + 1;

    private void Stroke(Body part, Complex from, Complex to) => strokes.Add((part, from, to));

    private List<Stop> StopsOf(Body part) => [.. stops.Where(stop => stop.Part == part).OrderBy(stop => stop.X)];

    /// <summary>The runs of a part between its anchors. The frame is wherever it is needed, so each of its wheels stands alone.</summary>
    private IEnumerable<Run> Sleeves(Body part)
    {
        var (own, run) = (StopsOf(part), new List<Stop>());
        for (var i = 0; i < own.Count; i++)
        {
            if (own[i].Kind == StopKind.Anchor)
                continue;
            run.Add(own[i]);
            if (part.IsGround || i + 1 == own.Count || own[i + 1].Kind == StopKind.Anchor)
            {
                var (start, isHung) = (i + 1 - run.Count, own.Count > run.Count && !part.IsGround);
                double Overhang(Stop end, bool meetsDrum) =>
                    part.IsGround ? 0
                    : meetsDrum
                        ? end.Kind == StopKind.Arm ? 0
                            : Gap
                    : end.Kind == StopKind.Journal ? Gap - 5
                    : 0;
                if (!(isHung && run is [{ Kind: StopKind.Arm }]))
                    yield return new(
                        run,
                        run[0].Shaft,
                        run[0].X - Overhang(run[0], start > 0),
                        run[^1].X + Overhang(run[^1], i + 1 < own.Count)
                    );
                run = [];
            }
        }
    }

    private void Pivot(Column column, double x)
    {
        var (hinge, own) = (column.Hinge!, stops.FindAll(stop => stop.X == x));
        var held = own.Where(stop => stop.Kind == StopKind.Journal).MinBy(stop => stop.Y)!;
        var (outer, holder) = (held.Part == hinge.First ? hinge.Second : hinge.First, own.Find(stop => stop != held));
        var way = holder is null
            ? held.Y > section.HeightOf(held.Shaft)
                ? 1
                : -1
            : double.IsNaN(holder.Y) || holder.Y > held.Y
                ? 1
                : -1;
        Housings.Add((hinge, new(x, held.Y), outer, way));
        if (holder is null || !double.IsNaN(holder.Y))
            Stroke(outer, new(x, held.Y + way * 5), new(x, holder?.Y ?? held.Y + way * 19));

        // The frame's bearings read best at the ends, and the input on the left.
        misplaced += holder is null ? 0.25 * Math.Min(x, Width - x) + 30 * (way + 1) + 0.02 * x / held.Part.Index : 0;
    }

    private void Web(Stop stop)
    {
        if (stop.Kind == StopKind.Web)
        {
            var reach = Math.Abs(stop.Top - stop.Y) - 1.5;
            Stroke(
                stop.Part,
                new(stop.X, stop.IsWhole ? stop.Y - reach : stop.Y),
                new(stop.X, stop.Y + (stop.IsWhole || stop.Top > stop.Y ? reach : -reach))
            );
            misplaced += reach < 14 && stop.Y > section.HeightOf(stop.Shaft) ? 200 : 0;
        }
        else if (stop.Kind == StopKind.Anchor && stop.IsRing)
        {
            Stroke(stop.Part, new(stop.X, stop.Top + 1.5), new(stop.X, stop.Top + Drum));
        }
    }

    private void Drums(Body part)
    {
        var own = part.IsGround ? [] : StopsOf(part);
        static double Level(Stop anchor) => anchor.Top + (anchor.IsRing ? Drum : 0);
        foreach (
            var (left, right) in own.Zip(own.Skip(1))
                .Where(pair => pair.First.Kind == StopKind.Anchor || pair.Second.Kind == StopKind.Anchor)
        )
        {
            var (anchor, other) =
                left.Kind == StopKind.Anchor && (right.Kind != StopKind.Anchor || Level(left) >= Level(right))
                    ? (left, right)
                    : (right, left);
            var (way, height) = (Math.Sign(other.X - anchor.X), Level(anchor));
            var x = other.X - (other.Kind is StopKind.Arm or StopKind.Anchor ? 0 : way * Gap);
            Stroke(part, new(anchor.X + (anchor.IsRing ? 0 : 5 * way), height), new(x, height));
            if (other.Kind == StopKind.Arm)
                misplaced += height < other.Top + 12 ? 400 : 0;
            Stroke(
                part,
                new(x, height),
                new(
                    x,
                    other.Kind == StopKind.Anchor ? Level(other)
                        : other.Kind == StopKind.Arm ? other.Top + 5
                        : other.Y
                )
            );
        }
    }

    private sealed record Run(List<Stop> Stops, int Shaft, double Left, double Right)
    {
        public int Level { get; set; }
    }
}
