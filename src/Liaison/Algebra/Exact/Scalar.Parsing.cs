namespace Liaison.Algebra;

// Scalars typed in a cell, with no mechanism to declare their letters.
public sealed partial class Scalar
{
    /// <summary>Reads an expression. Its letters are constants, but for the given variables and those that carry a prime.</summary>
    public static Scalar Parse(string expression, params string[] variables)
    {
        var tree = Parser.Parse(expression, Vocabulary.Open);
        var varying = variables.Concat(tree.Names.Where(name => name.Order > 0).Select(name => name.Text)).ToHashSet();
        var ranks = tree.Names.Select(name => name.Text).Distinct().ToList();
        return tree.ToScalar(name =>
            Of(
                varying.Contains(name.Text)
                    ? Symbol.Variable(name.Text, PrintOrder.CellLetters + ranks.IndexOf(name.Text)).Derived(name.Order)
                    : Symbol.Constant(name.Text, rank: ranks.IndexOf(name.Text))
            )
        );
    }
}
