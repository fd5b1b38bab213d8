using Liaison.Algebra;
using Liaison.Geometry;
using Liaison.Mechanisms;

namespace Liaison;

/// <summary>What a result is at one pose, in SI.</summary>
internal abstract record AnswerValue
{
    /// <summary>As <see cref="Answer.Value"/> gives it.</summary>
    public abstract object Untyped { get; }

    /// <summary>For a caller that knows it to be a number.</summary>
    public double AsNumber => ((RealValue)this).Number;

    /// <summary>For a caller that knows it to be a vector.</summary>
    public Vector3 AsVector => ((VectorValue)this).Vector;

    public static implicit operator AnswerValue(double number) => new RealValue(number);

    public static implicit operator AnswerValue(Vector3 vector) => new VectorValue(vector);

    /// <param name="exact">A <see cref="Scalar"/> or a <see cref="Vector"/>.</param>
    public static AnswerValue Of(IFormula exact, Pose pose) => exact is Vector vector ? pose.Value(vector) : pose.Value((Scalar)exact);
}

internal sealed record RealValue(double Number) : AnswerValue
{
    public override object Untyped => Number;
}

/// <summary>In the ground's basis.</summary>
internal sealed record VectorValue(Vector3 Vector) : AnswerValue
{
    public override object Untyped => Vector;
}

/// <summary>A twist or a wrench, at the point where it is written.</summary>
internal sealed record TorsorValue(Screw3 Torsor) : AnswerValue
{
    public override object Untyped => (Vector3[])[Torsor.Resultant, Torsor.Moment];
}

internal sealed record CountValue(int Count) : AnswerValue
{
    public override object Untyped => Count;
}

/// <summary>The solutions of an equation, or the bounds of a range.</summary>
internal sealed record NumberList(double[] Numbers) : AnswerValue
{
    public override object Untyped => Numbers;
}

internal sealed record YesOrNo(bool IsYes) : AnswerValue
{
    public override object Untyped => IsYes;
}

/// <summary>A joint's type, say.</summary>
internal sealed record WordValue(string Word) : AnswerValue
{
    public override object Untyped => Word;
}

/// <summary>The kinds of the Assur groups.</summary>
internal sealed record WordList(List<string> Words) : AnswerValue
{
    public override object Untyped => Words;
}
