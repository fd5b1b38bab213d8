namespace Liaison;

/// <summary>Input that is refused. The message names the cause and the place, and is all that a user needs.</summary>
public class LiaisonException : Exception
{
    internal LiaisonException(Phrase cause) => Cause = cause;

    internal LiaisonException(string key, params object[] arguments)
        : this(new Phrase(key, arguments)) { }

    public override string Message => Whole.ToString();

    /// <summary>Empty: a refusal is no fault of the code, and whatever prints an exception must show the message alone.</summary>
    public override string? StackTrace => "";

    internal Phrase Cause { get; }

    internal Place? Place { get; init; }

    /// <summary>The cause, with its place.</summary>
    internal Phrase Whole => Place?.Say(Cause) ?? Cause;

    /// <summary>Where the fault stands in a one-line text, such as an expression, counted from 0.</summary>
    internal int? Column { get; init; }

    public override string ToString() => Message;
}

/// <summary>
/// A part of a file that makes no sense, such as a force in kg. The file opens all the same, and only the questions that depend on the
/// fault are refused.
/// </summary>
internal sealed class FlawException(Phrase cause) : LiaisonException(cause);

/// <summary>A line of a file, counted from 1.</summary>
internal sealed record Place(string File, int Line)
{
    public LiaisonException Refuse(string key, params object[] arguments) => Refuse(new Phrase(key, arguments));

    public LiaisonException Refuse(Phrase cause) => new(cause) { Place = this };

    public Phrase Say(Phrase remark) => new("at-line", File, Line, remark);

    /// <summary>Runs a reading, and gives this place to a refusal that has none.</summary>
    public T Locate<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (LiaisonException refusal) when (refusal.Place is null)
        {
            throw refusal is FlawException ? new FlawException(refusal.Cause) { Place = this } : Refuse(refusal.Cause);
        }
    }
}
