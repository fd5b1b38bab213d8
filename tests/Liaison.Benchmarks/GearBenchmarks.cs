using Liaison.Gears;
using Liaison.Mechanisms;

namespace Liaison.Benchmarks;

internal sealed class GearBenchmarks : ITopic
{
    private const string Pivot = "type: revolute, axis: z";

    public IEnumerable<Case> Cases() =>
        [
            Case.Warm(
                "train of 30 wheels in letters, 15 fixed-axis stages",
                () => Solve(Simple(15), "c15"),
                new Peer("SymPy", "sympy", "trains.py", "simple", "15")
            ),
            Case.Warm(
                "train of 30 wheels in letters, 10 planetary stages",
                () => Solve(Planetary(10), "c10"),
                new Peer("SymPy", "sympy", "trains.py", "planetary", "10")
            ),
        ];

    /// <summary>
    /// From the text of the file to the written derivation. The reduction is returned, since the peers' values are compared.
    /// </summary>
    private static double Solve(string file, string output)
    {
        var answer = Mechanism.Parse(file).Ratio(output, "c0");
        return answer.ToMarkdown().Length > 0 ? 1 / (double)answer.Value! : 0;
    }

    private static string Simple(int stages) =>
        File(
            stages,
            i => $"A{i}: {17 + i}, B{i}: {40 + i}",
            i => $"c{i}",
            i => $"{{between: [c{i - 1}, c{i}], type: gear, teeth: [A{i}, B{i}]}}"
        );

    private static string Planetary(int stages) =>
        File(
            stages,
            i => $"S{i}: {17 + i}, P{i}: 20, R{i}: {57 + i}",
            i => $"c{i}, p{i}",
            i =>
                $"{{between: [c{i}, p{i}], {Pivot}}}, {{between: [c{i - 1}, p{i}], type: gear, teeth: [S{i}, P{i}]}}, {{between: [p{i}, 0], type: gear, teeth: [P{i}, R{i}], internal: true}}"
        );

    private static string File(int stages, Func<int, string> constants, Func<int, string> bodies, Func<int, string> joints)
    {
        string Each(Func<int, string> text) => string.Join(", ", Enumerable.Range(1, stages).Select(text));
        return $"constants: {{{Each(constants)}}}\nbodies: [0, c0, {Each(bodies)}]\njoints: [{{between: [0, c0], {Pivot}}}, {Each(i => $"{{between: [0, c{i}], {Pivot}}}, {joints(i)}")}]";
    }
}
