namespace Liaison.Mechanisms;

/// <summary>The numbers below a count, gathered into classes.</summary>
internal sealed class Partition
{
    private readonly int[] parents;

    public Partition(int count) => parents = [.. Enumerable.Range(0, count)];

    private Partition(int[] parents) => this.parents = parents;

    /// <summary>The least member of its class.</summary>
    public int this[int member] => parents[member] == member ? member : parents[member] = this[parents[member]];

    /// <summary>False when the two were in one class already.</summary>
    public bool Join(int one, int other)
    {
        var (a, b) = (this[one], this[other]);
        parents[Math.Max(a, b)] = Math.Min(a, b);
        return a != b;
    }

    public Partition Copy() => new((int[])parents.Clone());
}
