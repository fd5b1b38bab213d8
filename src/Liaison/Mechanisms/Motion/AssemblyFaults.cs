namespace Liaison.Mechanisms;

/// <summary>Finds out why a mechanism has no regular start.</summary>
internal sealed class AssemblyFaults(Mechanism mechanism, ClosureSystem system)
{
    private readonly Assembler assembler = new(system);
    private readonly int[] all = [.. Enumerable.Range(0, system.Rough.Length)];

    private Place InputsPlace => (mechanism.Source.Peek("inputs") ?? mechanism.Source.Peek("variables") ?? mechanism.Source).Place;

    /// <summary>Refuses a count of inputs that is not the count of freedoms, and a start that does not assemble.</summary>
    public void CheckInputCount(double[]? start)
    {
        // Ranks are taken at a few unrelated poses, since the start may be a singular one.
        var random = new Random(1);
        var poses = Enumerable
            .Range(0, 4)
            .Select(_ => assembler.Relax(assembler.Scattered(start ?? system.Rough, all, 0.3, random), all))
            .Where(assembler.IsClosed)
            .ToList();
        var freedoms = poses.Select(pose => all.Length - system.Rank(pose, all)).DefaultIfEmpty(system.Inputs.Length).Min();
        if (freedoms != system.Inputs.Length)
        {
            var unused = mechanism
                .Variables.Where(variable => !mechanism.IsInput(variable.Symbol) && !system.Constraints.Letters.Contains(variable.Symbol))
                .ToList();
            throw InputsPlace.Refuse(
                new Phrase(freedoms > system.Inputs.Length ? "too-few-inputs" : "too-many-inputs", system.Inputs.Length, freedoms).Then(
                    unused.Count > 0 ? new("variables-untied", unused) : null
                )
            );
        }

        if (start is null)
        {
            var misfits = system.Residuals(assembler.Relax(system.Rough, system.Followers));
            var worst = system.Constraints.Rows[
                misfits.Index().MaxBy(entry => double.IsNaN(entry.Item) ? double.MaxValue : Math.Abs(entry.Item)).Index
            ];
            var inputs = mechanism.Inputs.Select(input => Algebra.Expr.Equal(input, input.Show(input.Value))).ToList();
            throw poses.Count == 0 || inputs.Count == 0 ? worst.Place.Refuse("never-closes", worst.Origin)
            : poses.TrueForAll(pose => system.Rank(pose, system.Followers) < system.Followers.Length) ? WrongInputs()
            : mechanism.Inputs[0].Place.Refuse("start-does-not-close", worst.Origin, inputs);
        }
    }

    public LiaisonException WrongInputs() => InputsPlace.Refuse("inputs-do-not-drive", mechanism.Inputs);
}
