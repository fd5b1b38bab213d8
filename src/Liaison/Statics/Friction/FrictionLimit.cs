using Liaison.Algebra;

namespace Liaison.Statics;

/// <summary>What a limit of friction bounds.</summary>
/// <param name="Side">1 when the mechanism holds below the limit, −1 when above.</param>
internal sealed record FrictionLimit(Symbol Letter, int Side) : IAnswerDetails;
