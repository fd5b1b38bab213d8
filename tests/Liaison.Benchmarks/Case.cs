namespace Liaison.Benchmarks;

/// <summary>A file of cases. The harness finds every class that implements this.</summary>
internal interface ITopic
{
    IEnumerable<Case> Cases();
}

/// <summary>One job, and the peers that do the same job in the same run.</summary>
internal sealed record Case(string Name, Func<Budget, Measure> Measure, params Peer[] Peers)
{
    /// <summary>Sets the case up, and gives the code that is timed; null for a command, whose every run is a first one.</summary>
    public Func<Func<object?>>? Prepare { get; private init; }

    /// <summary>For a job that is done in a browser: the same job, done by .NET on this machine.</summary>
    public Func<Budget, Measure>? Native { get; init; }

    /// <summary>Code timed once it is compiled. If it and a peer both return a number, the two must agree.</summary>
    public static Case Warm(string name, Func<object?> run, params Peer[] peers) => Prepared(name, () => run, peers);

    /// <summary>The same, after a set-up that is not timed.</summary>
    public static Case Prepared(string name, Func<Func<object?>> prepare, params Peer[] peers) =>
        new(name, budget => Timing.Warm(prepare(), budget), peers) { Prepare = prepare };

    /// <summary>The <c>liaison</c> command in a new process, from the project's root, start-up included.</summary>
    public static Case Cold(string name, string[] arguments, params Peer[] peers) =>
        new(name, budget => Timing.Cold(arguments, Repository.Root, budget), peers);
}

/// <summary>A script of <c>peers/</c> that ends by calling <c>timing.report</c>, and the Python module that it needs.</summary>
internal sealed record Peer(string Name, string Module, string Script, params string[] Arguments);

/// <summary>How long to repeat a case for, and how long to wait for a peer.</summary>
internal sealed record Budget(TimeSpan Repeating, TimeSpan Patience);

/// <summary>The median time of a run, a word on memory, and the number that was computed, if any.</summary>
internal sealed record Measure(double Seconds, string Memory, double? Value = null);
