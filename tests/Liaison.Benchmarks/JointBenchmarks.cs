using System.Globalization;
using Liaison.Kinematics;
using Liaison.Mechanisms;

namespace Liaison.Benchmarks;

/// <summary>
/// A row of rockers tied by rods, in space, from its file to the whole derivation. Each further rocker adds three joints and a loop.
/// </summary>
internal sealed class JointBenchmarks : ITopic
{
    public IEnumerable<Case> Cases() =>
        [
            .. ((int[])[15, 150]).SelectMany(joints =>
                (Case[])
                    [
                        Case.Warm(
                            $"{joints} joints, hyperstatism with its conditions and remedies",
                            () => Written(Rockers(joints).Hyperstatism()),
                            new Peer("SymPy, the rank alone", "sympy", "joints.py", joints.ToString(CultureInfo.InvariantCulture))
                        ),
                        Case.Warm($"{joints} joints, mobility with each motion named", () => Written(Rockers(joints).Mobility())),
                        Case.Warm($"{joints} joints, equivalent joint", () => Written(Rockers(joints).Equivalent("rod1/0"))),
                    ]
            ),
            Case.Warm("four-bar, kinematic closure in letters", () => Mechanism.Load("four-bar").KinematicClosure().ToMarkdown()),
        ];

    private static object? Written(Answer answer) =>
        answer.ToMarkdown().Length > 0 && answer.Value is int count ? (double)count : answer.Value;

    /// <summary>
    /// The same geometry as <c>peers/joints.py</c>. The first rocker has three bearings, which makes the count of joints a round one.
    /// </summary>
    private static Mechanism Rockers(int joints)
    {
        var rockers = Enumerable.Range(0, joints / 3).ToList();
        static string Pivot(string first, string second, string at) =>
            $"  - {{between: [{first}, {second}], type: revolute, at: {at}, axis: z}}";
        return Mechanism.Parse(
            string.Join(
                '\n',
                [
                    "bodies:",
                    "  0: {points: [O]}",
                    .. rockers.Select(i => $"  arm{i}: {{}}"),
                    .. rockers.Skip(1).Select(i => $"  rod{i}: {{}}"),
                    "vectors:",
                    "  OP: z",
                    "  OQ: 2*z",
                    .. rockers.Select(i => $"  OA{i}: {10 * i}*x\n  OB{i}: {(10 * i) + (i % 3)}*x + {4 + (i % 2)}*y"),
                    "joints:",
                    Pivot("0", "arm0", "P"),
                    Pivot("0", "arm0", "Q"),
                    .. rockers.Select(i => Pivot("0", $"arm{i}", $"A{i}")),
                    .. rockers
                        .Skip(1)
                        .SelectMany(i => (string[])[Pivot($"arm{i - 1}", $"rod{i}", $"B{i - 1}"), Pivot($"rod{i}", $"arm{i}", $"B{i}")]),
                ]
            )
        );
    }
}
