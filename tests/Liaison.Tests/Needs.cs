using Liaison.Cli;

namespace Liaison.Tests;

/// <summary>Programs that a test needs besides the SDK: <c>chromium</c>, <c>pdflatex</c>, or a module, as <c>python:sympy</c>.</summary>
internal static class Needs
{
    /// <summary>Why to skip. Under <c>.ci/run</c>, which installs them all, nothing is skipped: a missing program fails the test.</summary>
    public static string? Missing(params string[] programs) =>
        Environment.GetEnvironmentVariable("LIAISON_SKIP_NOTHING") is null
        && programs.FirstOrDefault(program => Find(program) is null) is { } missing
            ? $"{missing} is not installed."
            : null;

    public static string? Find(string program) =>
        program.Split(':') is ["python", var module] ? Python.With(module) : Programs.Find(program);
}

internal sealed class FactNeedingAttribute : FactAttribute
{
    public FactNeedingAttribute(params string[] programs) => Skip = Needs.Missing(programs);
}

internal sealed class TheoryNeedingAttribute : TheoryAttribute
{
    public TheoryNeedingAttribute(params string[] programs) => Skip = Needs.Missing(programs);
}

internal sealed class TheoryOnUnixAttribute : TheoryAttribute
{
    public TheoryOnUnixAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs a Unix system." : null;
}
