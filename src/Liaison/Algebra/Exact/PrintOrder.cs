namespace Liaison.Algebra;

/// <summary>Where each kind of letter stands in a printed product or sum, lower first. A letter adds its own number to that of its kind.</summary>
internal static class PrintOrder
{
    public const int Pi = -10_000;

    // An effort leads its lever: Cm R, F_AB L, X01 L.
    public const int FileUnknowns = -3000;
    public const int MemberForces = -2950;
    public const int JointEfforts = -2900;
    public const int MeshEfficiencies = -250;
    public const int ShaftEfforts = -100;
    public const int MeshEfforts = -50;

    // The file's constants count from zero.
    public const int Phases = 100;
    public const int InventedLengths = 500;
    public const int NamedSpins = 900;
    public const int CellLetters = 1000;
    public const int CellRates = 2000;

    // A coefficient of friction leads its normal force: f N.
    public const int EffortsWithFriction = 2000;

    // What a result is linear in comes after its coefficient.
    public const int Coordinates = 5000;
    public const int JointUnknowns = 5000;
    public const int EquivalentUnknowns = 9000;
    public const int Variables = 10_000;
    public const int Speeds = 20_000;
    public const int ImposedSpeeds = 30_000;
}
