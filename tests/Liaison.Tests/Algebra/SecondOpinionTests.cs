using System.Diagnostics;
using Liaison.Cli;

namespace Liaison.Tests.Algebra;

public class SecondOpinionTests
{
    [FactNeeding("python:sympy")]
    public void SymPy_agrees_with_the_normal_forms_and_their_derivatives()
    {
        const int Count = 120;
        using var scratch = new Scratch();
        File.WriteAllLines(
            scratch.PathOf("cases.txt"),
            Expressions.Any.Seeded(Count, 5).Select(text => $"{text};{Expressions.Read(text)};{Expressions.Read(text).Derivative()}")
        );
        var script = Repository.PathOf("tests", "Liaison.Tests", "Algebra", "second_opinion.py");
        var (status, output) = Programs.Run(new ProcessStartInfo(Needs.Find("python:sympy")!, [script, scratch.PathOf("cases.txt")]));
        Assert.Equal((0, $"{Count} agree"), (status, output.Trim()));
    }
}
