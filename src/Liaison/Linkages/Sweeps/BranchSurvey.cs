using Liaison.Algebra;

namespace Liaison.Linkages;

/// <summary>
/// Finds how far the formulas can be trusted, by walking from the current pose in fixed steps until a dyad nears a singular pose.
/// The steps do not depend on what is asked, so neither does any result.
/// </summary>
internal sealed class BranchSurvey(Sweeper sweeper)
{
    private const int StepsInATurn = 360;
    private const int MostSteps = 1000 * StepsInATurn;

    // Backward, then forward: how many steps were walked, and how many of them are safe. −1 when the start itself is not.
    private readonly int[] walked = [-1, -1];
    private readonly int[] safe = [-1, -1];
    private readonly Dictionary<Symbol, double[][]> guides = [];

    /// <summary>The formulas hold all the way round, and so for any number of turns.</summary>
    public bool IsRound { get; private set; }

    /// <summary>A pose was met at which a dyad cannot be assembled.</summary>
    public bool IsBarred { get; private set; }

    private ClosedForm? Form => sweeper.Model.Form;

    private double Origin { get; } = sweeper.Mechanism.Pose[sweeper.Model.Input.Symbol];

    private double Step { get; } = ClosedForm.SurveyStep * sweeper.Mechanism.Motion.ScaleOf(sweeper.Model.Input);

    /// <summary>Walks far enough to decide on every value between two.</summary>
    public void Cover(double from, double to)
    {
        if (Form is { IsPeriodic: true } && walked[1] < 0)
        {
            Walk(1, StepsInATurn);
            IsRound = safe[1] >= StepsInATurn;
        }

        if (Form is not null && !IsRound)
        {
            Walk(0, (Origin - Math.Min(from, to)) / Step);
            Walk(1, (Math.Max(from, to) - Origin) / Step);
        }
    }

    public bool Vouches(double from, double to) =>
        IsRound || (safe[1] >= 0 && Math.Min(from, to) >= Origin - (safe[0] * Step) && Math.Max(from, to) <= Origin + (safe[1] * Step));

    /// <summary>Replaces values of the input by rough values of a solved angle, right to well within half a turn.</summary>
    public void Guide(Symbol angle, Span<double> values)
    {
        if (guides.Count == 0)
        {
            var (back, ahead) = (Integrate(0), Integrate(1));
            foreach (var (i, (letter, _)) in Form!.Angles.Index())
            {
                guides[letter] = [back[i], ahead[i]];
            }
        }

        var sides = guides[angle];
        var drift = IsRound ? Math.Tau * Math.Round((sides[1][StepsInATurn] - sides[1][0]) / Math.Tau) : 0;
        foreach (ref var value in values)
        {
            var steps = Math.Round((value - Origin) / Step);
            var turns = IsRound ? Math.Floor(steps / StepsInATurn) : 0;
            steps -= turns * StepsInATurn;
            value = sides[steps < 0 ? 0 : 1][(int)Math.Abs(steps)] + (turns * drift);
        }
    }

    private IEnumerable<PoseBlock> Run(SweepRequest request, int side, int steps) =>
        sweeper.Run(request, new(Origin, side == 0 ? -Step : Step, steps + 1), (_, _) => true);

    private void Walk(int side, double distance)
    {
        var steps = (int)Math.Clamp(Math.Ceiling(distance + Tolerance.Solved), 0, MostSteps);
        if (steps <= walked[side] || safe[side] < walked[side])
        {
            return;
        }

        (walked[side], safe[side]) = (steps, steps);
        guides.Clear();
        foreach (var block in Run(sweeper.Model.Margin, side, steps))
        {
            var margins = block[0];
            for (var i = 0; i < margins.Length; i++)
            {
                if (!(margins[i] > 0))
                {
                    safe[side] = Math.Min(safe[side], block.First + i - 1);
                    IsBarred |= double.IsNaN(margins[i]);
                }
            }
        }
    }

    /// <summary>Each angle at each safe step of one side, from its rate by the trapezium rule.</summary>
    private double[][] Integrate(int side)
    {
        var steps = Math.Max(safe[side], 0);
        double[][] angles = [.. Form!.Angles.Select(_ => new double[steps + 1])];
        var (last, half) = (new double[angles.Length], (side == 0 ? -Step : Step) / 2);
        foreach (var block in Run(sweeper.Model.AngleRates, side, steps))
        {
            for (var k = 0; k < angles.Length; k++)
            {
                for (var (i, at) = (0, block.First); i < block.Count; last[k] = block[k][i++], at++)
                {
                    angles[k][at] = at == 0 ? Form.Angles[k].Start : angles[k][at - 1] + (half * (last[k] + block[k][i]));
                }
            }
        }

        return angles;
    }
}
