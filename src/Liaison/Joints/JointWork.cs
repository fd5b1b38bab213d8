using Liaison.Algebra;
using Liaison.Mechanisms;

namespace Liaison.Joints;

/// <summary>Bounds the work in letters by counts, where numbers can answer instead.</summary>
internal static class JointWork
{
    private const int MostTurns = 4;
    private const int MostTerms = 40;

    /// <summary>Each turn about another axis doubles the terms of a projection.</summary>
    public static bool IsShallow(IEnumerable<Joint> joints) =>
        joints
            .SelectMany(joint => (Body[])[joint.First, joint.Second])
            .All(body => body.Basis.Ground.PathTo(body.Basis).Count <= MostTurns);

    public static Scalar Bounded(Scalar value) => value.TermCount <= MostTerms ? value : throw new TooLargeException();

    /// <summary>Null when the formulas grow too large.</summary>
    public static T? Try<T>(Func<T?> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (TooLargeException)
        {
            return null;
        }
    }
}
