namespace Liaison.Figures.Diagrams;

/// <summary>What a layout pays for each departure from textbook habit. For scale, 100 pixels of bar cost 12, and a crossing 7.</summary>
internal static class Dislike
{
    /// <summary>Settles a tie in favour of the file's order: its first body holds the outer half.</summary>
    public const double Reversed = 1;

    public const double GroundInside = 25;
    public const double GroundAsBall = 55;
    public const double SleeveMoved = 25;
    public const double SleeveOnAnotherBodysPoint = 20;
    public const double SleeveAtGimbalCentre = 90;
    public const double LeverAsBlock = 150;
    public const double BlockOverRoller = 60;
    public const double Fork = 8;
    public const double ForkRoundGround = 40;
    public const double BarOffItsVector = 48;

    /// <summary>A reward: a piston is best drawn as a block on its pin, even at the price of a long guide.</summary>
    public const double Block = -130;

    /// <summary>A choice that would show another mechanism.</summary>
    public const double Wrong = 1000;
}
