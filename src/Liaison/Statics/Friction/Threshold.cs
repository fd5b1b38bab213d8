using Liaison.Algebra;

namespace Liaison.Statics;

/// <summary>What a limit of friction bounds.</summary>
/// <param name="Way">1 when the mechanism holds below the limit, −1 when above.</param>
internal sealed record Threshold(Symbol Letter, int Way);
