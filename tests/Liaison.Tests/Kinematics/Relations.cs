using Liaison.Mechanisms;

namespace Liaison.Tests.Kinematics;

/// <summary>Mechanisms that are no more than their equations.</summary>
internal static class Relations
{
    /// <param name="relations">Separated by semicolons.</param>
    /// <param name="rest">Further lines of the file.</param>
    public static Mechanism Of(string constants, string variables, string inputs, string relations, string rest = "") =>
        Mechanism.Parse(
            $$"""
            name: Relations
            constants: {{{constants}}}
            variables: {{{variables}}}
            inputs: [{{inputs}}]
            bodies: {0: frame}
            relations: [{{string.Join(", ", relations.Split("; ", StringSplitOptions.RemoveEmptyEntries).Select(one => $"\"{one}\""))}}]
            {{rest}}
            """
        );

    /// <summary>With settings such as <c>s = 2 m; s' = 1</c>.</summary>
    public static Mechanism At(this Mechanism mechanism, string settings) =>
        mechanism.With([.. settings.Split("; ").Select(setting => setting.Split(" = ")).Select(sides => (sides[0], sides[1]))]);
}
