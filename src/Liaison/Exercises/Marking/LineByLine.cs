using System.Text.RegularExpressions;
using Liaison.Algebra;
using Liaison.Mechanisms;
using Liaison.Questions;

namespace Liaison.Exercises;

/// <summary>Checks a student's calculation line by line: each is an equality that must hold at every trial pose.</summary>
internal sealed partial class LineByLine(AnswerReader reader, List<Pose> poses)
{
    public const int MostLines = 40;

    private Transcript? lastSide;

    /// <summary>Without their numbers and their "so". A line that ends or starts with an operator goes on.</summary>
    public static List<Transcript> Lines(Transcript text) =>
        text.Split(LineBreak()).Select(line => line.Replace(Preamble(), "").Trim()).Where(line => !line.IsBlank).ToList()
            is { Count: <= MostLines } lines
            ? lines
            : throw new LiaisonException("check-too-many-lines", MostLines);

    public static List<Transcript> Sides(Transcript text) =>
        text.Split(EqualsSign()) is { Count: <= MostLines } sides ? sides : throw new LiaisonException("check-too-many-lines", MostLines);

    /// <summary>The two texts that one with ± stands for; or the text itself.</summary>
    public static Transcript[] Alternatives(Transcript text) =>
        !EitherSign().IsMatch(text.Text)
            ? [text]
            : [.. "+-".Select(sign => text.Replace(EitherSign(), match => (match.Value == "∓") == (sign == '+') ? "-" : "+"))];

    /// <summary>The verdict on the first line that is false or cannot be read, or else on them all.</summary>
    public Verdict Check(List<Transcript> lines)
    {
        var verdict = Verdict.Prompt;
        foreach (var (line, found) in Verdicts(lines))
        {
            verdict = found;
            if (!verdict.IsCorrect)
            {
                return Placed(line, verdict);
            }
        }

        return verdict.IsCorrect ? verdict with { Reason = new("check-all-lines") } : verdict;
    }

    public IEnumerable<(int Line, Verdict Verdict)> Verdicts(List<Transcript> lines) =>
        lines.Select((line, i) => (i, Checking.Guarded(() => CheckLine(line))));

    /// <summary>The lines that are false or cannot be read, counted from 0. One of words alone is neither.</summary>
    public IEnumerable<(int Line, Verdict Verdict)> Faults(List<Transcript> lines) =>
        Verdicts(lines).Where(found => !found.Verdict.IsCorrect && !AnswerWords.IsSentence(lines[found.Line]));

    /// <summary>The verdict on a line, which now says which line that is.</summary>
    public static Verdict Placed(int line, Verdict verdict) => verdict with { Reason = Place(line, verdict).Then(verdict.Reason) };

    /// <summary>Whether the sides of <c>a = b = c</c> are equal.</summary>
    public Verdict CheckSides(List<Transcript> sides) =>
        Enumerable
            .Range(0, sides.Exists(side => Alternatives(side).Length > 1) ? 2 : 1)
            .Select(choice => sides.Select(Alternatives).Select(both => reader.ReadEither(both[choice % both.Length])))
            .Select(read => Compare(new([.. read], "="), diagnoses: true))
            .MaxBy(verdict => verdict.IsCorrect)!;

    public Verdict Compare(Relation line, bool diagnoses)
    {
        foreach (var (left, right) in line.Children.Zip(line.Children.Skip(1)))
        {
            var pair = new Relation([left, right], "=");
            if (Attempt.Of<Amount?>(() => reader.Value(new Sum([left, right]), poses[0])) is null)
            {
                return Verdict.Wrong(line, "dimension", new("check-unlike-sides"));
            }

            // A rounded number holds at the pose of the settings, and only so far.
            var isNumeric = pair.Children.Any(side => !side.HasLetters() && (side.HasUnit() || side.HasDecimals()));
            var failed = poses.Find(pose => !AreEqual(left, right, pose, Evidence.Rounding));
            if (failed is null || (isNumeric && AreEqual(left, right, failed = reader.Mechanism.Pose, 0.01)))
            {
                continue;
            }

            var (one, other) = (reader.Value(left, failed), reader.Value(right, failed));
            var letters = reader.LettersOf(pair).Concat(pair.Parts().SelectMany(part => reader.ResultOf(part)?.Needs ?? []));
            var where = Witness.Where(reader.Mechanism, failed, letters);
            var unit = Dimensions.Of(pair, reader) is { } dimension && dimension != Dimension.None ? Unit.Of(dimension) : null;
            var (first, second) = Witness.Apart(one, other, unit, reader.Mechanism);
            var witness = one.IsFinite && other.IsFinite ? new Phrase("check-sides", where, first, second) : new("check-undefined", where);
            var (diagnosis, advice) = diagnoses ? Diagnose(left, right) : (null, Phrase.Empty);
            return Verdict.Wrong(line, diagnosis, advice.Then(witness));
        }

        return Verdict.Right(line);
    }

    [GeneratedRegex(
        @"(?<![-+*/=;, ] *)\s*\n(?!\s*[+*])|[⇒⇔⟹⟺]|<?=>|(?<==[^\n]*)[,;]? +(?:donc|d'où|soit|ainsi|so|hence|thus|therefore"
            + @"|i\.e\.)(?= [^\n]*=)"
    )]
    private static partial Regex LineBreak();

    [GeneratedRegex(
        @"^(?:\(?[0-9]{1,2}\)\s+(?=\S)|(?i:so|then|hence|thus|and|donc|d'où|soit|alors|et|or)\b[ ,:]+|[^=:\n]{1,40}:(?!=))+|\s{2,}\([0-9]{1,2}\)\s*$|[.,;]\s*$"
    )]
    private static partial Regex Preamble();

    [GeneratedRegex(@"==|:=|~=|[=≈≃≅≡]|(?<=\S),? +(?:soit|i\.e\.|that is|c'est-à-dire)(?: +(?:environ|about))? +")]
    private static partial Regex EqualsSign();

    [GeneratedRegex(@"[±∓]|\+/-")]
    private static partial Regex EitherSign();

    private static Phrase Place(int line, Verdict verdict) =>
        new(
            verdict.Outcome == Outcome.Unreadable ? "check-line"
                : line == 0 ? "check-first-line"
                : "check-false-line",
            line + 1
        );

    private Verdict CheckLine(Transcript line)
    {
        (line, var asides) = Asides.Split(line, reader);
        if (Asides.Define(asides, reader).Select(CheckSides).FirstOrDefault(fact => !fact.IsCorrect) is { } fault)
        {
            return fault;
        }

        var sides = Sides(line);
        if (sides is [_] || (sides[0].IsBlank && lastSide is null))
        {
            throw line.Refuse(line.Text.Length, new("check-no-equality"));
        }

        (sides[0], lastSide) = (sides[0].IsBlank ? lastSide! : sides[0], sides[^1]);

        // "k = R/L" names something, and cannot be false.
        if (reader.IsNewName(sides[0]))
        {
            reader.Define(sides[0].Text, reader.ReadEither(sides[1]));
        }

        return CheckSides(sides);
    }

    private (string? Diagnosis, Phrase Advice) Diagnose(Expr left, Expr right)
    {
        var gap = new Sum([left, new Negation(right)]);
        bool Mends(IEnumerable<Expr> variants) =>
            variants.Any(variant => poses.TrueForAll(pose => AreEqual(variant, 0, pose, Evidence.Rounding)));
        if (left.HasLetters() && right.HasLetters() && Dimensions.Fault(new Relation([left, right], "="), null, reader) is { } fault)
        {
            return ("dimension", fault);
        }

        if (Mends(gap.WithOneSignChanged()))
        {
            return ("sign", new("check-one-sign"));
        }

        return Mends(gap.WithCofunctions()) ? ("sin-cos", new("check-sin-cos")) : (null, Phrase.Empty);
    }

    private bool AreEqual(Expr left, Expr right, Pose pose, double tolerance)
    {
        var (one, other) = (reader.Value(left, pose), reader.Value(right, pose));
        var bulk = Math.Min(one.Bulk + other.Bulk, 1e3 * (1 + Math.Min(one.Size, other.Size)));
        var allowed = (tolerance * Math.Max(one.Size, other.Size)) + (10 * Tolerance.Solved * bulk) + Tolerance.Rounding;
        var gap = one - other;
        return gap.IsFinite
            && (
                gap.Size <= allowed || ((IsAngle(left) || IsAngle(right)) && Math.Abs(Math.IEEERemainder(gap.Scalar, Math.Tau)) <= allowed)
            );
    }

    private bool IsAngle(Expr side) =>
        side.Terms()
            .Exists(term =>
                (term is Negation negation ? negation.Operand : term) is Name name
                && reader.LetterOf(name) is { IsVariable: true, Order: 0 } letter
                && reader.Mechanism.ParameterOf(letter).IsAngle
            );
}
