using System.Numerics;
using System.Runtime.InteropServices;
using Liaison.Algebra;

namespace Liaison.Linkages;

/// <summary>
/// Fills a block with evenly spaced values of the input, or with their cosines or sines. A block is the same fan of angles turned
/// by its first, so it costs one sine and cosine, and no error builds up.
/// </summary>
internal sealed class InputFeeder
{
    public static readonly Symbol Cosine = Symbol.Variable("#cosine");
    public static readonly Symbol Sine = Symbol.Variable("#sine");

    private readonly double[] offsets;
    private readonly double[] cosines;
    private readonly double[] sines;

    public InputFeeder(double step)
    {
        offsets = [.. Enumerable.Range(0, Runner.Width).Select(i => i * step)];
        (cosines, sines) = (Array.ConvertAll(offsets, Math.Cos), Array.ConvertAll(offsets, Math.Sin));
    }

    /// <summary>Any letter but the cosine and the sine gets the input itself.</summary>
    public void Fill(Runner runner, Grid part)
    {
        var (sin, cos) = Math.SinCos(part.From);
        foreach (var (letter, register) in runner.Program.Feeds)
        {
            var values = runner.Register(register);
            var (a, first, b, second, shift) =
                ReferenceEquals(letter, Cosine) ? (cos, cosines, -sin, sines, 0.0)
                : ReferenceEquals(letter, Sine) ? (sin, cosines, cos, sines, 0.0)
                : (1.0, offsets, 0.0, offsets, part.From);
            var lanes = MemoryMarshal.Cast<double, Vector<double>>(values);
            for (var i = 0; i < lanes.Length; i++)
            {
                var at = i * Vector<double>.Count;
                lanes[i] = (a * new Vector<double>(first, at)) + (b * new Vector<double>(second, at)) + new Vector<double>(shift);
            }

            // The lanes past the end repeat the last pose, so that they do not hold up an iteration.
            values[part.Count..].Fill(values[part.Count - 1]);
        }
    }
}
