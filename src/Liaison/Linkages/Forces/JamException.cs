using Liaison.Algebra;

namespace Liaison.Linkages;

/// <summary>Friction holds a group still, whatever drives it.</summary>
internal sealed class JamException(IReadOnlyList<Expr> inputs, List<string> links) : LiaisonException("machine.jams", inputs, links);
